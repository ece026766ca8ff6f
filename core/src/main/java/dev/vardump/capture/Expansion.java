package dev.vardump.capture;

import dev.vardump.filter.shape.Body;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.Member;
import dev.vardump.filter.shape.Shape;
import dev.vardump.filter.shape.Slot;
import dev.vardump.option.Option;
import dev.vardump.reflect.FieldValues;
import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretPolicy;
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
  private final SecretPolicy masking;
  private final Leaves leaves;
  private final CaptureLimits limits;

  Expansion(
      Capture capture, CaptureRules rules, CaptureLimits limits, Budget budget, Leaves leaves) {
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
  int demand(PendingBranch draft) {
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

  private boolean isTooDeep(PendingBranch draft) {
    return draft.place.level() >= Budget.MOST_LEVELS
        || (draft.place.depth() >= limits.depth && !draft.isWrapper());
  }

  private boolean isCollapsed(PendingBranch draft) {
    return draft.place.objects() >= limits.objects
        && draft.kind == Node.Branch.Kind.OBJECT
        && !draft.isWrapper();
  }

  void expand(PendingBranch draft) {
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

  private void cutWhole(PendingBranch draft, int fields) {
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
  private boolean content(PendingBranch draft, Place inside) {
    if (draft.room(budget) == 0) {
      return false;
    }
    Body body = draft.shape.body();
    Object content = body instanceof Body.Wrapped wrapped ? wrapped.value() : new Shape(body);
    draft.children.append(
        Child.unlabelled(capture.node(content, inside.under(draft.place.secrecy()))));
    return true;
  }

  private List<Member> shownFields(PendingBranch draft) {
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

  private void fields(PendingBranch draft, List<Member> fields, Place inside) {
    draft.children.reserve(Math.min(fields.size(), draft.room(budget)));
    if (fields instanceof FieldValues own && fields.size() <= draft.room(budget)) {
      ownFields(draft, own, inside);
      return;
    }
    for (int i = 0; i < fields.size(); i++) {
      if (draft.room(budget) == 0) {
        draft.gap(Node.Gap.Unit.FIELDS, fields.size() - i);
        budget.cutByValues();
        return;
      }
      Member member = fields.get(i);
      Slot slot = member.slot();
      Label label = FieldValues.labelOf(slot, leaves.clip(slot.label()));
      Secrecy secrecy = masking.ofField(slot, draft.shape.fields(), draft.type);
      draft.children.append(
          new Child(label, i, capture.node(member.value(), inside.under(secrecy))));
    }
  }

  /**
   * The commonest case, a plain object with room for all its fields, needs no member or new label.
   */
  private void ownFields(PendingBranch draft, FieldValues fields, Place inside) {
    budget.spendValues(fields.size());
    for (int i = 0; i < fields.size(); i++) {
      Place place = inside.under(masking.ofField(fields.slot(i), fields, draft.type));
      draft.children.append(new Child(fields.label(i), i, capture.prepaid(fields.value(i), place)));
    }
  }
}
