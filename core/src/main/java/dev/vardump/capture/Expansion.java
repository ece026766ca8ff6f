package dev.vardump.capture;

import dev.vardump.builtin.FieldValues;
import dev.vardump.filter.shape.Body;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.Member;
import dev.vardump.filter.shape.Shape;
import dev.vardump.filter.shape.Slot;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.secret.Secrecy;
import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Window;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the children of one branch, as far as the limits allow, and marks what it leaves out. */
final class Expansion {
  private static final int MOST_SORTED = 10_000;

  private final Capture capture;
  private final Rules rules;
  private final Settings settings;
  private final Budget budget;
  private final Masking masking;
  private final Leaves leaves;
  private final Limits limits;

  /** Whether any branch waits for {@link CapturedOrder}. */
  boolean leftUnsorted;

  Expansion(Capture capture, Rules rules, Limits limits, Budget budget, Leaves leaves) {
    this.capture = capture;
    this.rules = rules;
    this.settings = rules.settings();
    this.limits = limits;
    this.budget = budget;
    this.masking = limits.masking;
    this.leaves = leaves;
  }

  /** The values that the branch would take if the budget had them. */
  int demand(Draft draft) {
    if (isTooDeep(draft) || isCollapsed(draft)) {
      return 0;
    }
    long demand = draft.shape.fields().size();
    if (draft.kind != Node.Branch.Kind.OBJECT) {
      int limit = limitOf(draft);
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

  private int limitOf(Draft draft) {
    return draft.kind == Node.Branch.Kind.MAP ? limits.entries : limits.items;
  }

  private static Option<Integer> limitOption(Draft draft) {
    return draft.kind == Node.Branch.Kind.MAP ? Option.HASH_MAX : Option.ARRAY_MAX;
  }

  void expand(Draft draft) {
    List<Member> fields = shownFields(draft);
    Body body = draft.shape.body();
    boolean hasContent = body != Body.Simple.FIELDS && !(body instanceof Elements);
    if (isCollapsed(draft)) {
      if (!draft.isEmpty()) {
        gap(draft, Node.Gap.Unit.INSIDE, fields.size());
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
      gap(draft, Node.Gap.Unit.FIELDS, fields.size() + 1);
      budget.cutByValues();
      return;
    }
    fields(draft, fields, inside);
    if (body instanceof Elements elements) {
      elements(draft, elements, inside);
    }
  }

  private void cutWhole(Draft draft, int fields) {
    if (fields > 0) {
      gap(draft, Node.Gap.Unit.FIELDS, fields);
    }
    if (draft.kind != Node.Branch.Kind.OBJECT && draft.size != 0) {
      gap(draft, unitOf(draft), draft.size);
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

  private int room(Draft draft) {
    return Math.max(0, Math.min(draft.ration - draft.children.size(), budget.valuesLeft()));
  }

  /** The value inside a wrapper, or the text of a view that has fields as well. */
  private boolean content(Draft draft, Place inside) {
    if (room(draft) == 0) {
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
    draft.children.reserve(Math.min(fields.size(), room(draft)));
    for (int i = 0, count = fields.size(); i < count; i++) {
      if (room(draft) == 0) {
        gap(draft, Node.Gap.Unit.FIELDS, count - i);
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

  private void elements(Draft draft, Elements elements, Place inside) {
    boolean map = draft.kind == Node.Branch.Kind.MAP;
    int ownLimit = limitOf(draft);
    int limit = Math.min(ownLimit, room(draft));
    String preserve = settings.get(map ? Option.HASH_PRESERVE : Option.ARRAY_PRESERVE);
    Iterable<?> source = elements.source();
    int size = elements.size();
    Excerpt excerpt = null;
    if (limit > 0 && size <= MOST_SORTED && needsArranging(elements)) {
      Excerpt all = Excerpt.read(source, map, Elements.UNKNOWN, MOST_SORTED, preserve);
      if (all.isWhole()) {
        checkSize(draft, all.elements.size());
        arrange(draft, elements, all.elements);
        source = all.elements;
        size = all.elements.size();
        excerpt = size <= limit ? all : null;
      }
    }
    if (excerpt == null) {
      excerpt = Excerpt.read(source, map, size, limit, preserve);
    }
    if (source == elements.source()) {
      checkSize(draft, excerpt);
    }
    boolean cut = add(draft, excerpt, inside);
    if (cut && limit == ownLimit && budget.valuesLeft() > 0) {
      budget.cutBy(limitOption(draft));
    } else if (cut) {
      budget.cutByValues();
    }
  }

  private boolean needsArranging(Elements elements) {
    boolean map = elements.kind() == Elements.Kind.MAP;
    return sorts(elements) || (map && (masking.ignoresAny() || rules.order() != null));
  }

  private boolean sorts(Elements elements) {
    return elements.hashed()
        ? limits.sortHashed
        : limits.sortAll && elements.kind() == Elements.Kind.MAP;
  }

  private void arrange(Draft draft, Elements elements, List<@Nullable Object> all) {
    boolean map = elements.kind() == Elements.Kind.MAP;
    if (map && masking.ignoresAny()) {
      all.removeIf(entry -> masking.ignoresKey(asEntry(entry).getKey()));
    }
    KeyOrder keys = map ? KeyOrder.ENTRIES : KeyOrder.ITEMS;
    if (sorts(elements) && keys.canSort(all)) {
      all.sort(keys);
    } else if (sorts(elements)) {
      draft.unsorted = true;
      leftUnsorted = true;
    }
    Comparator<Map.Entry<?, ?>> order = rules.order();
    if (map && order != null) {
      List<@Nullable Object> ordered = new ArrayList<>(all);
      try {
        ordered.sort((a, b) -> order.compare(asEntry(a), asEntry(b)));
        Collections.copy(all, ordered);
        draft.unsorted = false;
      } catch (Throwable thrown) {
        draft.remark("the given order threw " + TypeName.of(thrown.getClass()).simple());
      }
    }
  }

  private static Map.Entry<?, ?> asEntry(@Nullable Object element) {
    return (Map.Entry<?, ?>) Objects.requireNonNull(element);
  }

  private static void checkSize(Draft draft, Excerpt excerpt) {
    if (excerpt.goesOn && draft.size >= 0) {
      draft.remark("has more than its size says");
    } else if (excerpt.endedEarly) {
      draft.remark("has fewer than its size says");
    } else if (excerpt.isWhole()) {
      checkSize(draft, excerpt.elements.size());
    }
  }

  private static void checkSize(Draft draft, int found) {
    if (draft.size >= 0 && found != draft.size) {
      draft.remark("has " + (found > draft.size ? "more" : "fewer") + " than its size says");
    }
  }

  /** Adds the elements with a gap for each run left out, and says whether there was one. */
  private boolean add(Draft draft, Excerpt excerpt, Place inside) {
    Window window = excerpt.window;
    Node.Gap.Unit unit = unitOf(draft);
    int count = excerpt.elements.size();
    draft.children.reserve(count);
    boolean cut = gapIfAny(draft, unit, window.before());
    int position = window.before();
    for (int i = 0; i < count; i++) {
      if (budget.valuesLeft() == 0) {
        return gapIfAny(draft, unit, Math.max(draft.size - position, count - i));
      }
      addElement(draft, excerpt.elements.get(i), position++, inside);
      if (i + 1 == window.head()) {
        cut |= gapIfAny(draft, unit, window.between());
        position += window.between();
      }
    }
    if (excerpt.failure != null) {
      draft.children.append(Child.unlabelled(leaves.threw(TypeName.NONE, excerpt.failure)));
    } else if (!excerpt.endedEarly) {
      cut |= gapIfAny(draft, unit, excerpt.goesOn ? Elements.UNKNOWN : window.after());
    }
    return cut;
  }

  private void addElement(Draft draft, @Nullable Object element, int position, Place inside) {
    // The text inside a list of tokens is as secret as a single token.
    Secrecy inherited = draft.place.secrecy();
    if (draft.kind != Node.Branch.Kind.MAP) {
      draft.children.append(
          new Child(Label.Blank.ITEM, position, capture.node(element, inside.under(inherited))));
      return;
    }
    Map.Entry<?, ?> entry = asEntry(element);
    if (!masking.ignoresKey(entry.getKey())) {
      Label key = new Label.Key(capture.keyNode(entry.getKey(), inside));
      Place place = inside.under(inherited.or(masking.ofKey(entry.getKey())));
      draft.children.append(new Child(key, position, capture.node(entry.getValue(), place)));
    }
  }

  private static Node.Gap.Unit unitOf(Draft draft) {
    return draft.kind == Node.Branch.Kind.MAP ? Node.Gap.Unit.KEYS : Node.Gap.Unit.ITEMS;
  }

  private static boolean gapIfAny(Draft draft, Node.Gap.Unit unit, int count) {
    if (count != 0) {
      gap(draft, unit, count);
    }
    return count != 0;
  }

  private static void gap(Draft draft, Node.Gap.Unit unit, int count) {
    draft.children.append(Child.unlabelled(new Node.Gap(unit, count)));
  }
}
