package dev.vardump.capture;

import dev.vardump.filter.shape.Elements;
import dev.vardump.option.Option;
import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretPolicy;
import dev.vardump.tree.Draft;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Window;
import dev.vardump.type.TypeName;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Reads the items or entries of one container: sorts them, cuts them, and notices a false size. */
final class ContainerExpansion {
  private static final int MOST_SORTED = 10_000;

  private final Capture capture;
  private final CaptureRules rules;
  private final CaptureLimits limits;
  private final Budget budget;
  private final SecretPolicy masking;
  private final Leaves leaves;

  boolean leftUnsorted;

  /** The plan of the last element, which is mostly that of the next. */
  private @Nullable ClassPlan recent;

  ContainerExpansion(Capture capture, CaptureRules rules, Budget budget, Leaves leaves) {
    this.capture = capture;
    this.rules = rules;
    this.limits = rules.limits();
    this.budget = budget;
    this.masking = rules.secrets();
    this.leaves = leaves;
  }

  void expand(PendingBranch draft, Elements elements, Place inside) {
    boolean map = draft.kind == Node.Branch.Kind.MAP;
    int ownLimit = limits.elementsOf(draft);
    int limit = Math.min(ownLimit, draft.room(budget));
    String preserve = map ? limits.entriesPreserved : limits.itemsPreserved;
    Iterable<?> source = elements.source();
    int size = elements.size();
    boolean arranges = limit > 0 && size <= MOST_SORTED && needsArranging(elements);
    List<@Nullable Object> least =
        arranges
                && size / 2 > limit
                && preserve.equals("begin")
                && rules.order == null
                && !masking.ignoresAny()
            ? (map ? KeyOrder.ENTRIES : KeyOrder.ITEMS).least(source, size, limit)
            : null;
    if (least != null) {
      source = least;
    } else if (arranges) {
      Excerpt all = Excerpt.read(source, map, size, MOST_SORTED, preserve);
      if (all.isWhole()) {
        checkSize(draft, all.count);
        List<@Nullable Object> arranged = all.asList();
        arrange(draft, elements, arranged);
        source = arranged;
        size = arranged.size();
      }
    }
    Excerpt excerpt =
        Excerpt.read(source, map && source == elements.source(), size, limit, preserve);
    if (source == elements.source()) {
      checkSize(draft, excerpt);
    }
    if (isPlainList(draft, excerpt)) {
      fill(draft, excerpt.elements, inside.under(draft.place.secrecy()));
      return;
    }
    boolean cut = add(draft, excerpt, inside);
    if (cut && limit == ownLimit && budget.valuesLeft() > 0) {
      budget.cutBy(map ? Option.HASH_MAX : Option.ARRAY_MAX);
    } else if (cut) {
      budget.cutByValues();
    }
  }

  private boolean needsArranging(Elements elements) {
    boolean map = elements.kind() == Elements.Kind.MAP;
    return sorts(elements) || (map && (masking.ignoresAny() || rules.order != null));
  }

  private boolean sorts(Elements elements) {
    return elements.hashed()
        ? limits.sortHashed
        : limits.sortAll && elements.kind() == Elements.Kind.MAP;
  }

  private void arrange(PendingBranch draft, Elements elements, List<@Nullable Object> all) {
    boolean map = elements.kind() == Elements.Kind.MAP;
    if (map
        && masking.ignoresAny()
        && all.removeIf(entry -> masking.ignoresKey(asEntry(entry).getKey()))) {
      capture.noteIgnored();
    }
    KeyOrder keys = map ? KeyOrder.ENTRIES : KeyOrder.ITEMS;
    if (sorts(elements) && keys.canSort(all)) {
      all.sort(keys);
    } else if (sorts(elements)) {
      draft.unsorted = true;
      leftUnsorted = true;
    }
    Comparator<Map.Entry<?, ?>> order = rules.order;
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
    return (AbstractMap.SimpleImmutableEntry<?, ?>) Objects.requireNonNull(element);
  }

  private static void checkSize(PendingBranch draft, Excerpt excerpt) {
    if (excerpt.goesOn && draft.size >= 0) {
      draft.remark("has more than its size says");
    } else if (excerpt.endedEarly) {
      draft.remark("has fewer than its size says");
    } else if (excerpt.isWhole()) {
      checkSize(draft, excerpt.count);
    }
  }

  private static void checkSize(PendingBranch draft, int found) {
    if (draft.size >= 0 && found != draft.size) {
      draft.remark("has " + (found > draft.size ? "more" : "fewer") + " than its size says");
    }
  }

  /** Whether the children will be the items and nothing else: no field, no gap and no pair. */
  private boolean isPlainList(PendingBranch draft, Excerpt excerpt) {
    return draft.kind != Node.Branch.Kind.MAP
        && !mayPair(draft)
        && excerpt.isWhole()
        && excerpt.count == excerpt.elements.length
        && excerpt.count <= Math.min(Draft.MOST_PLAIN_ITEMS, budget.valuesLeft())
        && draft.branch.count() == 0;
  }

  /** Each item gives its place in the array to what it is captured as. */
  private void fill(PendingBranch draft, @Nullable Object[] items, Place place) {
    for (int i = 0; i < items.length; i++) {
      items[i] = node(items[i], place);
    }
    draft.fillItems(items);
  }

  /** The user's lists are of data. Arrays, and libraries' lists, are where headers are kept. */
  private static boolean mayPair(PendingBranch draft) {
    return draft.kind == Node.Branch.Kind.ARRAY || draft.libraries > 0;
  }

  /** Adds the elements with a gap for each run left out, and says whether there was one. */
  private boolean add(PendingBranch draft, Excerpt excerpt, Place inside) {
    Window window = excerpt.window;
    Node.Gap.Unit unit = draft.unit();
    int count = excerpt.count;
    draft.reserve(count);
    boolean cut = gapIfAny(draft, unit, window.before());
    int position = window.before();
    for (int i = 0; i < count; i++) {
      if (budget.valuesLeft() == 0) {
        return gapIfAny(draft, unit, Math.max(draft.size - position, count - i));
      }
      addElement(draft, excerpt.elements[i], position++, inside);
      if (i + 1 == window.head()) {
        cut |= gapIfAny(draft, unit, window.between());
        position += window.between();
      }
    }
    if (excerpt.failure != null) {
      draft.addUnlabelled(leaves.threw(TypeName.NONE, excerpt.failure));
    } else if (!excerpt.endedEarly) {
      cut |= gapIfAny(draft, unit, excerpt.goesOn ? Elements.UNKNOWN : window.after());
    }
    return cut;
  }

  private void addElement(
      PendingBranch draft, @Nullable Object element, int position, Place inside) {
    // The text inside a list of tokens is as secret as a single token.
    Secrecy inherited = draft.place.secrecy();
    Iterable<?> source = ((Elements) draft.shape.body()).source();
    if (draft.kind != Node.Branch.Kind.MAP) {
      if (position > 0
          && mayPair(draft)
          && source instanceof List<?> items
          && items instanceof RandomAccess
          && position <= items.size()) {
        inherited = inherited.or(NamedPairs.afterItem(items.get(position - 1), position, masking));
      }
      draft.add(Label.Blank.ITEM, position, node(element, inside.under(inherited)));
      return;
    }
    Map.Entry<?, ?> entry = asEntry(element);
    if (!masking.ignoresKey(entry.getKey())) {
      Label key = new Label.Key(Node.of(capture.prepaid(entry.getKey(), inside)));
      Secrecy named =
          NamedPairs.isValue(entry.getKey()) ? NamedPairs.inMap(source, masking) : Secrecy.NONE;
      Place place = inside.under(inherited.or(named).or(masking.ofKey(entry.getKey())));
      draft.add(key, position, node(entry.getValue(), place));
    } else {
      capture.noteIgnored();
    }
  }

  private Object node(@Nullable Object value, Place place) {
    budget.spendValues(1);
    if (value == null) {
      return Leaves.NULL;
    }
    ClassPlan plan = recent;
    if (plan == null || plan.type != value.getClass()) {
      plan = ClassPlan.of(value.getClass(), rules);
      recent = plan;
    }
    return capture.prepaid(value, plan, place);
  }

  private static boolean gapIfAny(PendingBranch draft, Node.Gap.Unit unit, int count) {
    if (count != 0) {
      draft.gap(unit, count);
    }
    return count != 0;
  }
}
