package dev.vardump.compare;

import dev.vardump.tree.Child;
import dev.vardump.tree.Comparison;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.NodeMetadata;
import dev.vardump.tree.ValuePath;
import dev.vardump.type.TypeName;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Walks two trees side by side, through their references, and lists where they differ. */
public final class TreeComparer {
  /** Two unlike graphs can pair every branch with every other, so the walk has an end. */
  private static final int STEPS_PER_BRANCH = 20;

  private static final int MOST_NESTED_TRIALS = 3;

  private final DiffSide expected;
  private final DiffSide actual;
  private final ChildMatcher pairs;
  private final IdenticalBranchCheck twins = new IdenticalBranchCheck();
  private final Set<String> unread = new TreeSet<>();
  private long stepsLeft;
  private int trials;

  /** Two nodes to compare, which are not shown themselves if they stand {@code behind} a view. */
  private record Step(
      ValuePath way,
      @Nullable Node expected,
      @Nullable Node actual,
      @Nullable String note,
      @Nullable IncompleteViewPair behind) {
    Step to(ValuePath next, @Nullable Node left, @Nullable Node right) {
      return new Step(next, left, right, null, behind);
    }
  }

  private TreeComparer(DiffSide expected, DiffSide actual) {
    this.expected = expected;
    this.actual = actual;
    pairs = new ChildMatcher(expected, actual, this::isAlike);
    stepsLeft =
        100_000
            + (long) STEPS_PER_BRANCH
                * (expected.tree.branches().size() + actual.tree.branches().size());
  }

  public static Comparison compare(DiffSide expected, DiffSide actual) {
    TreeComparer comparer = new TreeComparer(expected, actual);
    DifferenceCollector found =
        comparer.new Walk(Integer.MAX_VALUE).from(expected.tree.value(), actual.tree.value());
    Set<String> limits = new TreeSet<>(expected.tree.cuts());
    limits.addAll(actual.tree.cuts());
    if (comparer.stepsLeft < 0) {
      limits.add("the fixed limit on pairs of objects");
    }
    List<String> remarks = new ArrayList<>();
    if (!limits.isEmpty()) {
      remarks.add("stopped at " + String.join(" and ", limits) + "; the rest was not compared");
    }
    if (!comparer.unread.isEmpty()) {
      remarks.add("could not look inside " + String.join(", ", comparer.unread));
    }
    if (!found.filtered.isEmpty()) {
      remarks.add("a filter hides a difference in " + String.join(", ", found.filtered));
    }
    return new Comparison(
        expected.tree, actual.tree, found.changes, List.copyOf(remarks), remarks.isEmpty());
  }

  private boolean isAlike(Node a, Node b) {
    if (trials == MOST_NESTED_TRIALS) {
      return false;
    }
    trials++;
    boolean alike = new Walk(1).from(a, b).changes.isEmpty();
    trials--;
    return alike;
  }

  /**
   * Goes through all that is shown, and then through what stands behind the views that look alike.
   */
  private final class Walk {
    private final int mostChanges;
    private final DifferenceCollector found = new DifferenceCollector();
    private final Set<Long> visited = new HashSet<>();
    private final Deque<Step> steps = new ArrayDeque<>();
    private final Deque<IncompleteViewPair> doubts = new ArrayDeque<>();

    Walk(int mostChanges) {
      this.mostChanges = mostChanges;
    }

    DifferenceCollector from(Node first, Node second) {
      steps.add(new Step(ValuePath.START, first, second, null, null));
      Deque<IncompleteViewPair> opened = new ArrayDeque<>();
      while (found.changes.size() < mostChanges
          && stepsLeft >= 0
          && !(steps.isEmpty() && doubts.isEmpty())) {
        if (steps.isEmpty()) {
          opened.add(doubts.remove());
          lookBehind(opened.getLast());
        } else {
          take(steps.removeFirst());
        }
      }
      // Those behind a view come first, so that their difference is not told again as the view's.
      opened.stream().filter(pair -> pair.behind != null).forEach(found::close);
      opened.stream().filter(pair -> pair.behind == null).forEach(found::close);
      return found;
    }

    private void lookBehind(IncompleteViewPair pair) {
      if (pair.areOtherLambdas()) {
        unread.add(pair.typeName());
      }
      if (!found.hasChangeIn(pair) && pair.needsState()) {
        steps.add(
            new Step(
                pair.stateWay, pair.expectedState(), pair.actualState(), null, pair.outermost()));
      }
    }

    private void take(Step step) {
      if (step.expected == null || step.actual == null || step.note != null) {
        found.add(
            new Comparison.Change(step.way, 0, step.expected, step.actual, step.note), step.behind);
        return;
      }
      Node a = expected.tree.resolve(step.expected);
      Node b = actual.tree.resolve(step.actual);
      if (a instanceof Node.Branch x && b instanceof Node.Branch y && isComparable(x, y)) {
        branches(step, x, y);
      } else if (isViewed(a) || isViewed(b)) {
        views(step, a, b);
      } else if (!isSameLeaf(a, b)) {
        for (Comparison.Change change : TextDiff.between(step.way, a, b)) {
          found.add(change, step.behind);
        }
      }
    }

    private void branches(Step step, Node.Branch x, Node.Branch y) {
      Object subject = expected.survey().subjectOf(x);
      if ((subject != null && subject == actual.survey().subjectOf(y)) || twins.are(x, y)) {
        return;
      }
      if (step.expected instanceof Node.Ref && step.actual instanceof Node.Ref && !isViewed(x)) {
        // Left until last, by when the two have usually met at the place where they are expanded.
        steps.addLast(step.to(step.way, x, y));
      } else if (isViewed(x)
          && !(expected.tree.shown(x) instanceof Node.Branch)
          && step.behind == null) {
        // A text is shown wherever it stands, so it differs wherever it stands.
        views(step, x, y);
      } else if ((x.references() == 1 && y.references() == 1)
          || visited.add((long) x.id() * actual.tree.branches().size() + y.id())) {
        if (isViewed(x)) {
          views(step, x, y);
        } else {
          descend(step, x, y);
        }
      }
    }

    private void views(Step step, Node a, Node b) {
      IncompleteViewPair pair =
          new IncompleteViewPair(step.way, expected, a, actual, b, step.behind);
      doubts.add(pair);
      stepsLeft--;
      if (!pair.areMocks()) {
        steps.addFirst(step.to(pair.shownWay, expected.tree.shown(a), actual.tree.shown(b)));
      }
    }

    private void descend(Step step, Node.Branch a, Node.Branch b) {
      stepsLeft--;
      ValuePath way = step.way;
      List<Step> inside = new ArrayList<>();
      if ((ChildMatcher.isCut(a) || ChildMatcher.isCut(b)) && Math.min(a.size(), b.size()) >= 0) {
        // The items were not all read, but their numbers are known.
        inside.add(
            step.to(
                new ValuePath(way, Label.Name.of("size()"), 0),
                number(a.size()),
                number(b.size())));
      }
      pairs.of(
          a,
          b,
          (x, y, reordered) -> {
            if (x == null || y == null) {
              Child only = Objects.requireNonNullElse(x, y);
              inside.add(
                  step.to(
                      isSetItem(only, a) ? way : new ValuePath(way, only.label(), only.position()),
                      x == null ? null : x.value(),
                      y == null ? null : y.value()));
              return;
            }
            if (x.label() instanceof Label.Key left
                && y.label() instanceof Label.Key right
                && !isSameLeaf(left.key(), right.key())) {
              inside.add(step.to(way.toKeyOf(x), left.key(), right.key()));
            }
            if (!isCache(x, y) && !isSameLeaf(x.value(), y.value())) {
              ValuePath next =
                  isSetItem(x, a) ? wayToItem(way, x) : new ValuePath(way, x.label(), x.position());
              inside.add(
                  new Step(
                      next,
                      x.value(),
                      y.value(),
                      reordered ? "the order differs" : null,
                      step.behind));
            }
          });
      for (int i = inside.size() - 1; i >= 0; i--) {
        steps.addFirst(inside.get(i));
      }
    }
  }

  private static boolean isViewed(Node node) {
    return node instanceof Node.Branch branch && branch.kind() == Node.Branch.Kind.VIEWED;
  }

  private static boolean isComparable(Node.Branch a, Node.Branch b) {
    return a.kind() == b.kind() && (!isTyped(a) || isSame(a.type(), b.type()));
  }

  /** Lists are equal whatever their classes, as their contract says, and so are sets and maps. */
  static boolean isTyped(Node.Branch branch) {
    return branch.kind() == Node.Branch.Kind.OBJECT || branch.kind() == Node.Branch.Kind.ARRAY;
  }

  private static boolean isSame(TypeName a, TypeName b) {
    return a.qualified().equals(b.qualified());
  }

  /** A bitmap says which of the other caches are set. */
  private boolean isCache(Child x, Child y) {
    return x.label() instanceof Label.Name field
        && field.mayCache()
        && (field.name().matches("lazyInitBitmap\\d*|bitmap\\$.*")
            || expected.isUnset(x.value())
            || actual.isUnset(y.value()));
  }

  private static Node number(int value) {
    return new Node.Scalar(TypeName.NONE, value, NodeMetadata.NONE);
  }

  private static boolean isSetItem(Child child, Node.Branch parent) {
    return parent.kind() == Node.Branch.Kind.SET && child.label() == Label.Blank.ITEM;
  }

  /**
   * A set's items have no positions worth naming, so an object among them goes by its first field.
   */
  private ValuePath wayToItem(ValuePath way, Child item) {
    if (!(expected.tree.shown(item.value()) instanceof Node.Branch branch)
        || branch.children().size() < 2) {
      return way;
    }
    List<Child> start =
        List.of(branch.children().get(0), Child.unlabelled(new Node.Gap(Node.Gap.Unit.INSIDE, 0)));
    return new ValuePath(way, new Label.Key(branch.withChildren(start)), 0);
  }

  /** As {@link #isEqualLeaf}, and notes what could not be read. */
  private boolean isSameLeaf(Node a, Node b) {
    boolean same = isEqualLeaf(a, b);
    if (same && a instanceof Node.Marker marker && hidesSomething(marker)) {
      unread.add(marker.type().isNone() ? "<" + marker.text() + ">" : marker.type().simple());
    }
    return same;
  }

  static boolean isEqualLeaf(Node a, Node b) {
    if (!Objects.equals(a.notes().digest(), b.notes().digest())) {
      return false;
    } else if (a instanceof Node.Scalar x && b instanceof Node.Scalar y) {
      return Objects.equals(x.boxed(), y.boxed()) && isSame(x.type(), y.type());
    } else if (a instanceof Node.Text x && b instanceof Node.Text y) {
      return x.head().equals(y.head()) && x.kind() == y.kind() && isSame(x.type(), y.type());
    } else if (a instanceof Node.Constant x && b instanceof Node.Constant y) {
      return x.name().equals(y.name()) && isSame(x.type(), y.type());
    } else if (a instanceof Node.Bytes x && b instanceof Node.Bytes y) {
      return x.head().equals(y.head()) && isSame(x.type(), y.type());
    }
    return a instanceof Node.Marker x
        && b instanceof Node.Marker y
        && x.text().equals(y.text())
        && isSame(x.type(), y.type());
  }

  /** A bare {@code Object}, as used for a lock, is unread too, but has nothing in it. */
  static boolean hidesSomething(Node.Marker marker) {
    return marker.kind() == Node.Marker.Kind.THREW
        || (marker.kind() == Node.Marker.Kind.OPAQUE
            && !marker.type().qualified().equals("java.lang.Object"));
  }
}
