package dev.vardump.capture;

import dev.vardump.filter.shape.ArrayItems;
import dev.vardump.filter.shape.Elements;
import dev.vardump.option.Option;
import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretPolicy;
import dev.vardump.tree.BranchBuilder;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.TruncationWindow;
import dev.vardump.type.JdkClasses;
import dev.vardump.type.TypeName;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the items or entries of one container: cuts them, and notices a false size. */
final class ContainerExpansion {

  private final Capture capture;
  private final CaptureRules rules;
  private final CaptureLimits limits;
  private final Budget budget;
  private final SecretPolicy masking;
  private final LeafFactory leaves;

  final ElementOrdering arrangement;

  /** The plan of the last element, which is mostly that of the next. */
  private @Nullable ClassPlan recent;

  private @Nullable ClassPlan recentKey;

  ContainerExpansion(Capture capture, CaptureRules rules, Budget budget, LeafFactory leaves) {
    this.capture = capture;
    this.arrangement = new ElementOrdering(capture, rules);
    this.rules = rules;
    this.limits = rules.limits();
    this.budget = budget;
    this.masking = rules.secrets();
    this.leaves = leaves;
  }

  void expand(PendingBranch draft, Elements elements, TreePosition inside) {
    boolean map = draft.kind == Node.Branch.Kind.MAP;
    int ownLimit = limits.elementsOf(draft);
    int limit = Math.min(ownLimit, draft.room(budget));
    String preserve = map ? limits.entriesPreserved : limits.itemsPreserved;
    ContainerExcerpt excerpt = arrangement.of(draft, elements, limit, preserve);
    if (excerpt == null) {
      excerpt = ContainerExcerpt.read(elements.source(), map, elements.size(), limit, preserve);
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

  private static void checkSize(PendingBranch draft, ContainerExcerpt excerpt) {
    if (excerpt.goesOn && draft.size >= 0) {
      draft.remark("has more than its size says");
    } else if (excerpt.endedEarly) {
      draft.remark("has fewer than its size says");
    } else if (excerpt.isWhole()) {
      draft.checkSize(excerpt.count);
    }
  }

  /** Whether the children will be the items and nothing else: no field and no gap. */
  private boolean isPlainList(PendingBranch draft, ContainerExcerpt excerpt) {
    return draft.kind != Node.Branch.Kind.MAP
        && excerpt.isWhole()
        && excerpt.count == excerpt.elements.length
        && excerpt.count <= Math.min(BranchBuilder.MOST_PLAIN_ITEMS, budget.valuesLeft())
        && draft.branch.count() == 0;
  }

  /** Each item gives its place in the array to what it is captured as. */
  private void fill(PendingBranch draft, @Nullable Object[] items, TreePosition place) {
    boolean pairs = mayPair(draft);
    Object previous = null;
    for (int i = 0; i < items.length; i++) {
      Secrecy named = NameValuePairs.afterItem(previous, pairs && i % 2 == 1, masking);
      previous = items[i];
      items[i] =
          node(previous, named == Secrecy.NONE ? place : place.under(named.or(place.secrecy())));
    }
    draft.fillItems(items);
  }

  /** The user's lists are of data. Arrays, and libraries' lists, are where headers are kept. */
  private static boolean mayPair(PendingBranch draft) {
    return draft.kind == Node.Branch.Kind.ARRAY || draft.libraries > 0;
  }

  /** Adds the elements with a gap for each run left out, and says whether there was one. */
  private boolean add(PendingBranch draft, ContainerExcerpt excerpt, TreePosition inside) {
    TruncationWindow window = excerpt.window;
    Node.Gap.Unit unit = draft.unit();
    int count = excerpt.count;
    draft.reserve(count);
    boolean cut = gapIfAny(draft, unit, window.before());
    int position = window.before();
    for (int i = 0; i < count; i++) {
      if (budget.valuesLeft() == 0) {
        return gapIfAny(draft, unit, Math.max(draft.size - position, count - i));
      }
      if (draft.kind == Node.Branch.Kind.MAP) {
        addEntry(draft, ContainerExcerpt.asEntry(excerpt.elements[i]), position, inside);
      } else {
        Object previous =
            i == 0 || i == window.head() ? itemBefore(draft, position) : excerpt.elements[i - 1];
        Secrecy named =
            NameValuePairs.afterItem(previous, mayPair(draft) && position % 2 == 1, masking);
        // The text inside a list of tokens is as secret as a single token.
        draft.add(
            Label.Blank.ITEM,
            position,
            node(excerpt.elements[i], inside.under(draft.place.secrecy().or(named))));
      }
      position++;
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

  /** An item that a cut left out may still name the one after it. */
  private static @Nullable Object itemBefore(PendingBranch draft, int position) {
    try {
      return position > 0
              && sourceOf(draft) instanceof List<?> items
              && (items instanceof ArrayItems || JdkClasses.owns(items.getClass()))
          ? items.get(position - 1)
          : null;
    } catch (RuntimeException changedUnderUs) {
      return null;
    }
  }

  private static Iterable<?> sourceOf(PendingBranch draft) {
    return ((Elements) draft.shape.body()).source();
  }

  private void addEntry(
      PendingBranch draft, Map.Entry<?, ?> entry, int position, TreePosition inside) {
    if (masking.ignoresKey(entry.getKey())) {
      capture.noteIgnored();
      return;
    }
    Label key = new Label.Key(keyNode(entry.getKey(), inside));
    Secrecy named =
        NameValuePairs.isValue(entry.getKey())
            ? NameValuePairs.inMap(sourceOf(draft), masking)
            : Secrecy.NONE;
    TreePosition place =
        inside.under(draft.place.secrecy().or(named).or(masking.ofKey(entry.getKey())));
    draft.add(key, position, node(entry.getValue(), place));
  }

  private Object node(@Nullable Object value, TreePosition place) {
    budget.spendValues(1);
    if (value == null) {
      return LeafFactory.NULL;
    }
    recent = planOf(value, recent);
    return capture.prepaid(value, recent, place);
  }

  /** A key is paid for with its value. */
  private Node keyNode(@Nullable Object key, TreePosition place) {
    if (key == null) {
      return LeafFactory.NULL;
    }
    recentKey = planOf(key, recentKey);
    return Node.of(capture.prepaid(key, recentKey, place));
  }

  private ClassPlan planOf(Object value, @Nullable ClassPlan last) {
    return last != null && last.type == value.getClass()
        ? last
        : ClassPlan.of(value.getClass(), rules);
  }

  private static boolean gapIfAny(PendingBranch draft, Node.Gap.Unit unit, int count) {
    if (count != 0) {
      draft.gap(unit, count);
    }
    return count != 0;
  }
}
