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

/**
 * Captures the items or entries of one container, truncates them, and notes when the container's
 * size is wrong.
 */
final class ContainerExpansion {

  private final Capture capture;
  private final CaptureRules rules;
  private final CaptureLimits limits;
  private final Budget budget;
  private final SecretPolicy policy;
  private final LeafFactory leaves;

  final ElementOrdering ordering;

  /** Elements usually have one class, so the last plan is tried first. */
  private @Nullable ClassPlan lastElementPlan;

  private @Nullable ClassPlan lastKeyPlan;

  ContainerExpansion(Capture capture, CaptureRules rules, Budget budget, LeafFactory leaves) {
    this.capture = capture;
    this.ordering = new ElementOrdering(capture, rules);
    this.rules = rules;
    this.limits = rules.limits();
    this.budget = budget;
    this.policy = rules.secretPolicy();
    this.leaves = leaves;
  }

  void expand(PendingBranch pending, Elements elements, TreePosition inside) {
    boolean map = pending.kind == Node.Branch.Kind.MAP;
    int ownLimit = limits.elementLimitOf(pending);
    int limit = Math.min(ownLimit, pending.room(budget));
    String preserve = map ? limits.entriesPreserved : limits.itemsPreserved;
    ContainerExcerpt excerpt = ordering.of(pending, elements, limit, preserve);
    if (excerpt == null) {
      excerpt = ContainerExcerpt.read(elements.source(), map, elements.size(), limit, preserve);
      checkSize(pending, excerpt);
    }
    if (isPlainList(pending, excerpt)) {
      fill(pending, excerpt.elements, inside.under(pending.position.secrecy()));
      return;
    }
    boolean truncated = add(pending, excerpt, inside);
    if (truncated && limit == ownLimit && budget.valuesLeft() > 0) {
      budget.truncatedBy(map ? Option.HASH_MAX : Option.ARRAY_MAX);
    } else if (truncated) {
      budget.truncatedByValueCount();
    }
  }

  private static void checkSize(PendingBranch pending, ContainerExcerpt excerpt) {
    if (excerpt.goesOn && pending.size >= 0) {
      pending.remark("has more than its size says");
    } else if (excerpt.endedEarly) {
      pending.remark("has fewer than its size says");
    } else if (excerpt.isWhole()) {
      pending.checkSize(excerpt.count);
    }
  }

  /** Whether the children will be the items and nothing else: no field and no gap. */
  private boolean isPlainList(PendingBranch pending, ContainerExcerpt excerpt) {
    return pending.kind != Node.Branch.Kind.MAP
        && excerpt.isWhole()
        && excerpt.count == excerpt.elements.length
        && excerpt.count <= Math.min(BranchBuilder.MAX_PLAIN_ITEMS, budget.valuesLeft())
        && pending.branch.count() == 0;
  }

  /** Replaces each item in place with its node. */
  private void fill(PendingBranch pending, @Nullable Object[] items, TreePosition place) {
    boolean pairs = mayAlternateNamesAndValues(pending);
    Object previous = null;
    for (int i = 0; i < items.length; i++) {
      Secrecy named = NameValuePairs.afterItem(previous, pairs && i % 2 == 1, policy);
      previous = items[i];
      items[i] =
          node(previous, named == Secrecy.NONE ? place : place.under(named.or(place.secrecy())));
    }
    pending.fillItems(items);
  }

  /** Arrays and libraries' lists are where headers are kept, whereas the user's lists hold data. */
  private static boolean mayAlternateNamesAndValues(PendingBranch pending) {
    return pending.kind == Node.Branch.Kind.ARRAY || pending.libraryDepth > 0;
  }

  /**
   * Adds the elements, with a gap for each run that is left out. Returns whether there was a gap.
   */
  private boolean add(PendingBranch pending, ContainerExcerpt excerpt, TreePosition inside) {
    TruncationWindow window = excerpt.window;
    Node.Gap.Unit unit = pending.unit();
    int count = excerpt.count;
    pending.reserve(count);
    boolean truncated = gapIfAny(pending, unit, window.before());
    int position = window.before();
    for (int i = 0; i < count; i++) {
      if (budget.valuesLeft() == 0) {
        return gapIfAny(pending, unit, Math.max(pending.size - position, count - i));
      }
      if (pending.kind == Node.Branch.Kind.MAP) {
        addEntry(pending, ContainerExcerpt.asEntry(excerpt.elements[i]), position, inside);
      } else {
        Object previous =
            i == 0 || i == window.head() ? itemBefore(pending, position) : excerpt.elements[i - 1];
        Secrecy named =
            NameValuePairs.afterItem(
                previous, mayAlternateNamesAndValues(pending) && position % 2 == 1, policy);
        // The text inside a list of tokens is as secret as a single token.
        pending.add(
            Label.Blank.ITEM,
            position,
            node(excerpt.elements[i], inside.under(pending.position.secrecy().or(named))));
      }
      position++;
      if (i + 1 == window.head()) {
        truncated |= gapIfAny(pending, unit, window.between());
        position += window.between();
      }
    }
    if (excerpt.failure != null) {
      pending.addUnlabelled(leaves.threw(TypeName.NONE, excerpt.failure));
    } else if (!excerpt.endedEarly) {
      truncated |= gapIfAny(pending, unit, excerpt.goesOn ? Elements.UNKNOWN : window.after());
    }
    return truncated;
  }

  /**
   * Returns the previous item even if it is left out, since it may be the secret name of this one.
   */
  private static @Nullable Object itemBefore(PendingBranch pending, int position) {
    try {
      return position > 0
              && sourceOf(pending) instanceof List<?> items
              && (items instanceof ArrayItems || JdkClasses.owns(items.getClass()))
          ? items.get(position - 1)
          : null;
    } catch (RuntimeException concurrentlyModified) {
      return null;
    }
  }

  private static Iterable<?> sourceOf(PendingBranch pending) {
    return ((Elements) pending.view.body()).source();
  }

  private void addEntry(
      PendingBranch pending, Map.Entry<?, ?> entry, int position, TreePosition inside) {
    if (policy.ignoresKey(entry.getKey())) {
      capture.noteIgnored();
      return;
    }
    Label key = new Label.Key(keyNode(entry.getKey(), inside));
    Secrecy named =
        NameValuePairs.isValue(entry.getKey())
            ? NameValuePairs.inMap(sourceOf(pending), policy)
            : Secrecy.NONE;
    TreePosition place =
        inside.under(pending.position.secrecy().or(named).or(policy.ofKey(entry.getKey())));
    pending.add(key, position, node(entry.getValue(), place));
  }

  private Object node(@Nullable Object value, TreePosition place) {
    budget.spendValues(1);
    if (value == null) {
      return LeafFactory.NULL;
    }
    lastElementPlan = planOf(value, lastElementPlan);
    return capture.capturePrepaid(value, lastElementPlan, place);
  }

  /** A key is not charged to the budget separately from its value. */
  private Node keyNode(@Nullable Object key, TreePosition place) {
    if (key == null) {
      return LeafFactory.NULL;
    }
    lastKeyPlan = planOf(key, lastKeyPlan);
    return Node.of(capture.capturePrepaid(key, lastKeyPlan, place));
  }

  private ClassPlan planOf(Object value, @Nullable ClassPlan last) {
    return last != null && last.type == value.getClass()
        ? last
        : ClassPlan.of(value.getClass(), rules);
  }

  private static boolean gapIfAny(PendingBranch pending, Node.Gap.Unit unit, int count) {
    if (count != 0) {
      pending.gap(unit, count);
    }
    return count != 0;
  }
}
