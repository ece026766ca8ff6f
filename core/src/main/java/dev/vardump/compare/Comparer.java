package dev.vardump.compare;

import dev.vardump.tree.Child;
import dev.vardump.tree.Comparison;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Notes;
import dev.vardump.tree.Route;
import dev.vardump.tree.Tree;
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
public final class Comparer {
  /** Two unlike graphs can pair every branch with every other, so the walk has an end. */
  private static final int STEPS_PER_BRANCH = 20;

  private static final int MOST_NESTED_TRIALS = 3;

  private final Tree expected;
  private final Tree actual;
  private final ChildPairs pairs;
  private final Set<String> unread = new TreeSet<>();
  private long stepsLeft;
  private int trials;

  private record Step(
      Route way, @Nullable Node expected, @Nullable Node actual, boolean reordered) {
    Step(Route way, @Nullable Node expected, @Nullable Node actual) {
      this(way, expected, actual, false);
    }
  }

  private Comparer(Tree expected, Tree actual) {
    this.expected = expected;
    this.actual = actual;
    pairs = new ChildPairs(expected, actual, this::isAlike);
    stepsLeft =
        100_000 + (long) STEPS_PER_BRANCH * (expected.branches().size() + actual.branches().size());
  }

  public static Comparison compare(Tree expected, Tree actual) {
    Comparer comparer = new Comparer(expected, actual);
    List<Comparison.Change> changes =
        comparer.walk(expected.value(), actual.value(), Integer.MAX_VALUE);
    Set<String> limits = new TreeSet<>(expected.cuts());
    limits.addAll(actual.cuts());
    if (comparer.stepsLeft < 0) {
      limits.add("the fixed limit on pairs of objects");
    }
    List<String> remarks = new ArrayList<>();
    if (!limits.isEmpty()) {
      remarks.add("stopped at " + String.join(" and ", limits) + "; the rest was not compared");
    }
    if (changes.isEmpty() && !comparer.unread.isEmpty()) {
      remarks.add("could not look inside " + String.join(", ", comparer.unread));
    }
    return new Comparison(expected, actual, changes, List.copyOf(remarks), remarks.isEmpty());
  }

  private boolean isAlike(Node a, Node b) {
    if (trials == MOST_NESTED_TRIALS) {
      return false;
    }
    trials++;
    boolean alike = walk(a, b, 1).isEmpty();
    trials--;
    return alike;
  }

  private List<Comparison.Change> walk(Node first, Node second, int mostChanges) {
    List<Comparison.Change> changes = new ArrayList<>();
    Set<Long> visited = new HashSet<>();
    Deque<Step> steps = new ArrayDeque<>();
    steps.add(new Step(Route.START, first, second));
    while (!steps.isEmpty() && changes.size() < mostChanges) {
      Step step = steps.removeFirst();
      if (step.expected == null || step.actual == null || step.reordered) {
        changes.add(new Comparison.Change(step.way, 0, step.expected, step.actual, step.reordered));
        continue;
      }
      Node a = expected.resolve(step.expected);
      Node b = actual.resolve(step.actual);
      if (!(a instanceof Node.Branch x && b instanceof Node.Branch y && isComparable(x, y))) {
        leaves(step.way, a, b, changes);
      } else if (step.expected instanceof Node.Ref && step.actual instanceof Node.Ref) {
        // Left until last, by when the two have usually met at the place where they are expanded.
        steps.addLast(new Step(step.way, x, y));
      } else if ((x.references() == 1 && y.references() == 1)
          || visited.add((long) x.id() * actual.branches().size() + y.id())) {
        if (stepsLeft-- < 0) {
          break;
        }
        descend(step.way, x, y, steps);
      }
    }
    return changes;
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

  private void descend(Route way, Node.Branch a, Node.Branch b, Deque<Step> steps) {
    List<Step> inside = new ArrayList<>();
    if ((ChildPairs.isCut(a) || ChildPairs.isCut(b)) && Math.min(a.size(), b.size()) >= 0) {
      // The items were not all read, but their numbers are known.
      inside.add(
          new Step(new Route(way, Label.Name.of("size()"), 0), number(a.size()), number(b.size())));
    }
    pairs.of(
        a,
        b,
        (x, y, reordered) -> {
          if (x == null) {
            inside.add(new Step(wayTo(way, Objects.requireNonNull(y), b), null, y.value()));
          } else if (y == null || !isSameLeaf(x.value(), y.value())) {
            inside.add(
                new Step(wayTo(way, x, a), x.value(), y == null ? null : y.value(), reordered));
          }
        });
    for (int i = inside.size() - 1; i >= 0; i--) {
      steps.addFirst(inside.get(i));
    }
  }

  private static Node number(int value) {
    return new Node.Scalar(TypeName.NONE, value, Notes.NONE);
  }

  /** A set's items have no positions worth naming. */
  private static Route wayTo(Route way, Child child, Node.Branch parent) {
    boolean inSet = parent.kind() == Node.Branch.Kind.SET && child.label() == Label.Blank.ITEM;
    return inSet ? way : new Route(way, child.label(), child.position());
  }

  private void leaves(Route way, Node a, Node b, List<Comparison.Change> changes) {
    if (isSameLeaf(a, b)) {
      return;
    }
    if (a instanceof Node.Text x && b instanceof Node.Text y && isSame(x.type(), y.type())) {
      TextChanges.add(way, x, y, changes);
    } else if (a instanceof Node.Bytes x
        && b instanceof Node.Bytes y
        && isSame(x.type(), y.type())) {
      changes.add(TextChanges.of(way, x, y));
    } else {
      changes.add(new Comparison.Change(way, 0, a, b));
    }
  }

  private boolean isSameLeaf(Node a, Node b) {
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
    } else if (a instanceof Node.Marker x && b instanceof Node.Marker y) {
      if (hidesSomething(x)) {
        unread.add(x.type().isNone() ? "<" + x.text() + ">" : x.type().simple());
      }
      return x.text().equals(y.text()) && isSame(x.type(), y.type());
    }
    return false;
  }

  /** A bare {@code Object}, as used for a lock, is unread too, but has nothing in it. */
  private static boolean hidesSomething(Node.Marker marker) {
    return marker.kind() == Node.Marker.Kind.THREW
        || (marker.kind() == Node.Marker.Kind.OPAQUE
            && !marker.type().qualified().equals("java.lang.Object"));
  }
}
