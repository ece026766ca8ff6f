package dev.vardump.capture;

import dev.vardump.builtin.FieldValues;
import dev.vardump.filter.shape.Body;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.Member;
import dev.vardump.filter.shape.Shape;
import dev.vardump.filter.shape.Slot;
import dev.vardump.option.Option;
import dev.vardump.secret.Secrecy;
import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Reads the children of one branch, as far as the limits allow, and marks what it leaves out. */
final class Expansion {
  private final Capture capture;
  private final ContainerExpansion containers;
  private final Budget budget;
  private final Masking masking;
  private final Leaves leaves;
  private final Limits limits;

  Expansion(Capture capture, Rules rules, Limits limits, Budget budget, Leaves leaves) {
    this.capture = capture;
    this.containers = new ContainerExpansion(capture, rules, limits, budget, leaves);
    this.limits = limits;
    this.budget = budget;
    this.masking = limits.masking;
    this.leaves = leaves;
  }

  /** Whether any branch waits for {@link CapturedOrder}. */
  boolean leftUnsorted() {
    return containers.leftUnsorted;
  }

  /** The values that the branch would take if the budget had them. */
  int demand(Draft draft) {
    if (isTooDeep(draft) || isCollapsed(draft)) {
      return 0;
    }
    long demand = draft.shape.fields().size();
    if (draft.kind != Node.Branch.Kind.OBJECT) {
      int limit = limits.elementsOf(draft);
      demand += draft.size < 0 ? limit : Math.min(draft.size, limit);
    } else if (draft.shape.body() != Body.Simple.FIELDS) {
      demand++;
    }
    return (int) Math.min(demand, Budget.MOST_VALUES);
  }

  private boolean isTooDeep(Draft draft) {
    return draft.place.level() >= Budget.MOST_LEVELS
        || (draft.place.depth() >= limits.depth && !draft.isWrapper());
  }

  private boolean isCollapsed(Draft draft) {
    return draft.place.objects() >= limits.objects
        && draft.kind == Node.Branch.Kind.OBJECT
        && !draft.isWrapper();
  }

  void expand(Draft draft) {
    List<Member> fields = shownFields(draft);
    Body body = draft.shape.body();
    boolean hasContent = body != Body.Simple.FIELDS && !(body instanceof Elements);
    if (isCollapsed(draft)) {
      if (!draft.isEmpty()) {
        draft.gap(Node.Gap.Unit.INSIDE, fields.size());
        budget.cutBy(Option.CLASS_EXPAND);
      }
      return;
    }
    if (isTooDeep(draft)) {
      cutWhole(draft, fields.size() + (hasContent ? 1 : 0));
      return;
    }
    Place inside = Place.inside(draft);
    if (hasContent && !content(draft, inside)) {
      draft.gap(Node.Gap.Unit.FIELDS, fields.size() + 1);
      budget.cutByValues();
      return;
    }
    fields(draft, fields, inside);
    if (body instanceof Elements elements) {
      containers.expand(draft, elements, inside);
    }
  }

  private void cutWhole(Draft draft, int fields) {
    if (fields > 0) {
      draft.gap(Node.Gap.Unit.FIELDS, fields);
    }
    if (draft.kind != Node.Branch.Kind.OBJECT && draft.size != 0) {
      draft.gap(draft.unit(), draft.size);
    }
    if (draft.children.isEmpty()) {
      return;
    }
    if (draft.place.depth() >= limits.depth) {
      budget.cutBy(Option.MAX_DEPTH);
    } else {
      budget.cutByLevels();
    }
  }

  /** The value inside a wrapper, or the text of a view that has fields as well. */
  private boolean content(Draft draft, Place inside) {
    if (draft.room(budget) == 0) {
      return false;
    }
    Body body = draft.shape.body();
    Object content = body instanceof Body.Wrapped wrapped ? wrapped.value() : new Shape(body);
    draft.children.append(
        Child.unlabelled(capture.node(content, inside.under(draft.place.secrecy()))));
    return true;
  }

  private List<Member> shownFields(Draft draft) {
    List<Member> fields = draft.shape.fields();
    if (masking.ignoresAny() || limits.sortAll) {
      fields = new ArrayList<>(fields);
      fields.removeIf(member -> masking.ignores(member.slot(), draft.type));
      if (limits.sortAll) {
        fields.sort(Comparator.comparing(member -> member.slot().name()));
      }
    }
    return fields;
  }

  private void fields(Draft draft, List<Member> fields, Place inside) {
    // The fields of a plain object, the commonest kind, are read without a Member for each.
    FieldValues direct = fields instanceof FieldValues values ? values : null;
    draft.children.reserve(Math.min(fields.size(), draft.room(budget)));
    for (int i = 0, count = fields.size(); i < count; i++) {
      if (draft.room(budget) == 0) {
        draft.gap(Node.Gap.Unit.FIELDS, count - i);
        budget.cutByValues();
        return;
      }
      Slot slot = direct != null ? direct.slot(i) : fields.get(i).slot();
      Label label =
          direct != null ? direct.label(i) : FieldValues.labelOf(slot, leaves.clip(slot.label()));
      Object value = direct != null ? direct.value(i) : fields.get(i).value();
      Secrecy secrecy = masking.ofField(slot, draft.shape.fields(), draft.type);
      draft.children.append(new Child(label, i, capture.node(value, inside.under(secrecy))));
    }
  }
}
