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

/** Walks two trees side by side, following their references, and lists where they differ. */
public final class TreeComparer {
  /** Two unrelated graphs can pair every branch with every other, so the steps are limited. */
  private static final int STEPS_PER_BRANCH = 20;

  private static final int MAX_NESTED_TRIALS = 3;

  /** A difference takes up to 400 bytes, so this many fit in a sixth of the heap. */
  private static final int MAX_CHANGES =
      (int) Math.min(2_000_000, Runtime.getRuntime().maxMemory() / 2_400_000 * 1000 + 1000);

  private final DiffSide expected;
  private final DiffSide actual;
  private final ChildMatcher childMatcher;
  private final Representation representation;
  private final IdenticalBranchCheck identicalBranches = new IdenticalBranchCheck();
  private final Set<String> unreadTypes = new TreeSet<>();
  private long stepsLeft;
  private int nestedTrials;
  private boolean tooManyChanges;

  /**
   * Two nodes to compare. A side is null if it has nothing at the path.
   *
   * @param note a difference that is already known
   */
  private record Step(
      ValuePath path,
      @Nullable Node expected,
      @Nullable Node actual,
      @Nullable String note,
      EnclosingViews context) {
    Step to(ValuePath next, @Nullable Node left, @Nullable Node right) {
      return new Step(next, left, right, null, context);
    }
  }

  private TreeComparer(DiffSide expected, DiffSide actual) {
    this.expected = expected;
    this.actual = actual;
    childMatcher = new ChildMatcher(expected, actual, this::areAlike);
    representation = new Representation(expected.tree, actual.tree);
    stepsLeft =
        100_000
            + (long) STEPS_PER_BRANCH
                * (expected.tree.branches().size() + actual.tree.branches().size());
  }

  public static Comparison compare(DiffSide expected, DiffSide actual) {
    TreeComparer comparer = new TreeComparer(expected, actual);
    DifferenceCollector found =
        comparer.new Walk(MAX_CHANGES).from(expected.tree.value(), actual.tree.value());
    List<String> remarks = comparer.reasonsForDoubt(found);
    return new Comparison(expected.tree, actual.tree, found.changes, remarks, remarks.isEmpty());
  }

  private List<String> reasonsForDoubt(DifferenceCollector found) {
    Set<String> limits = new TreeSet<>(expected.tree.limitsReached());
    limits.addAll(actual.tree.limitsReached());
    if (stepsLeft < 0) {
      limits.add("the fixed limit on pairs of objects");
    }
    if (tooManyChanges || found.changes.size() >= MAX_CHANGES) {
      limits.add("as many differences as fit in the heap");
    }
    List<String> remarks = new ArrayList<>();
    if (!limits.isEmpty()) {
      remarks.add("stopped at " + String.join(" and ", limits) + "; the rest was not compared");
    }
    if (!unreadTypes.isEmpty()) {
      remarks.add("could not look inside " + String.join(", ", unreadTypes));
    }
    if (!found.hiddenByFilters.isEmpty()) {
      remarks.add("a filter hides a difference in " + String.join(", ", found.hiddenByFilters));
    }
    if (!found.ignoredByEquals.isEmpty()) {
      remarks.add("equals ignores a difference in " + String.join(", ", found.ignoredByEquals));
    }
    return List.copyOf(remarks);
  }

  /** Compares two nodes on trial, to decide whether to pair them. */
  private boolean areAlike(Node a, Node b) {
    if (nestedTrials == MAX_NESTED_TRIALS) {
      return false;
    }
    nestedTrials++;
    DifferenceCollector found = new Walk(1).from(a, b);
    nestedTrials--;
    return found.changes.isEmpty() && found.ignoredByEquals.isEmpty();
  }

  /** Compares everything that is shown first, and then the state behind views that look alike. */
  private final class Walk {
    private final int maxChanges;
    private final DifferenceCollector found = new DifferenceCollector();
    private final Set<Long> visitedPairs = new HashSet<>();
    private final Deque<Step> steps = new ArrayDeque<>();
    private final Deque<IncompleteViewPair> pendingViews = new ArrayDeque<>();

    Walk(int maxChanges) {
      this.maxChanges = maxChanges;
    }

    DifferenceCollector from(Node first, Node second) {
      steps.add(new Step(ValuePath.START, first, second, null, EnclosingViews.SHOWN));
      Deque<IncompleteViewPair> opened = new ArrayDeque<>();
      while (found.changes.size() < maxChanges
          && stepsLeft >= 0
          && !(steps.isEmpty() && pendingViews.isEmpty())) {
        if (steps.isEmpty()) {
          opened.add(pendingViews.remove());
          compareHiddenState(opened.getLast());
        } else {
          compare(steps.removeFirst());
        }
      }
      // Hidden pairs come first, so that their difference is not repeated as that of the view.
      opened.stream().filter(pair -> pair.context.isHidden()).forEach(found::close);
      opened.stream().filter(pair -> !pair.context.isHidden()).forEach(found::close);
      return found;
    }

    private void compareHiddenState(IncompleteViewPair pair) {
      if (pair.areDifferentLambdas() && !pair.context.isExcused()) {
        unreadTypes.add(pair.typeName());
      }
      if (!found.hasChangeIn(pair) && pair.hasState()) {
        steps.add(
            new Step(
                pair.statePath,
                pair.expectedState(),
                pair.actualState(),
                null,
                pair.stateContext()));
      }
    }

    private void compare(Step step) {
      if (step.expected == null || step.actual == null || step.note != null) {
        found.add(
            new Comparison.Change(step.path, 0, step.expected, step.actual, step.note),
            step.context);
        return;
      }
      Node a = expected.tree.resolve(step.expected);
      Node b = actual.tree.resolve(step.actual);
      if (a instanceof Node.Gap || b instanceof Node.Gap) {
        // The budget ran out before this view was read, and the tree says so.
        return;
      } else if (a instanceof Node.Branch x
          && b instanceof Node.Branch y
          && Nodes.areComparable(x, y)) {
        compareBranches(step, x, y);
      } else if (Nodes.isViewed(a) || Nodes.isViewed(b)) {
        compareViews(step, a, b);
      } else if (!areEqualLeaves(a, b, step.context)) {
        addDifference(step, a, b);
      }
    }

    private void addDifference(Step step, Node a, Node b) {
      if (!step.context.isExcused()) {
        for (Comparison.Change change : TextDiff.between(step.path, a, b, maxChanges)) {
          found.add(change, step.context);
        }
      } else if (Nodes.isSecret(a) || Nodes.isSecret(b)) {
        // Spring Security calls two users equal whose passwords differ.
        found.add(new Comparison.Change(step.path, 0, a, b), step.context.withoutExcuse());
      } else if (Representation.areDifferentPlainValues(a, b)) {
        found.add(new Comparison.Change(step.path, 0, a, b), step.context);
      }
    }

    private void compareBranches(Step step, Node.Branch x, Node.Branch y) {
      Object subject = expected.objects().subjectOf(x);
      if ((subject != null && subject == actual.objects().subjectOf(y))
          || identicalBranches.areIdentical(x, y)) {
        return;
      }
      boolean viewed = Nodes.isViewed(x);
      if (step.expected instanceof Node.Ref && step.actual instanceof Node.Ref && !viewed) {
        // Left until last, by when the two have usually met at the path where they are expanded.
        steps.addLast(step.to(step.path, x, y));
      } else if (viewed
          && !(expected.tree.shown(x) instanceof Node.Branch)
          && !step.context.isHidden()) {
        // A shared object that is shown as text is shown at every path, so it differs at each.
        compareViews(step, x, y);
      } else if (isFirstVisit(x, y, step.context)) {
        if (viewed) {
          compareViews(step, x, y);
        } else {
          compareChildren(step, x, y);
        }
      }
    }

    /** A visit under a library's excuse is more lenient, so it does not stand for a strict one. */
    private boolean isFirstVisit(Node.Branch x, Node.Branch y, EnclosingViews context) {
      long pair = (long) x.id() * actual.tree.branches().size() + y.id();
      return (x.references() == 1 && y.references() == 1)
          || visitedPairs.add(context.isExcused() ? ~pair : pair);
    }

    private void compareViews(Step step, Node a, Node b) {
      IncompleteViewPair pair =
          new IncompleteViewPair(step.path, expected, a, actual, b, step.context);
      pendingViews.add(pair);
      stepsLeft--;
      if (!pair.areMocks()) {
        steps.addFirst(step.to(pair.shownPath, expected.tree.shown(a), actual.tree.shown(b)));
      }
    }

    private void compareChildren(Step step, Node.Branch a, Node.Branch b) {
      stepsLeft--;
      List<Step> children = new ArrayList<>();
      if (childMatcher.isEitherTruncated(a, b) && Math.min(a.size(), b.size()) >= 0) {
        // Not all the items were read, but their numbers are known.
        ValuePath size = new ValuePath(step.path, Label.Name.of("size()"), 0);
        children.add(step.to(size, number(a.size()), number(b.size())));
      }
      Set<String> storage =
          step.context.isExcused() ? representation.storageFields(a, b) : Set.of();
      childMatcher.match(
          a,
          b,
          (x, y, reordered) -> {
            if (!(x != null
                && x.label() instanceof Label.Name name
                && storage.contains(name.name()))) {
              addChildSteps(step, a, x, y, reordered, children);
            }
            // Captured children are limited by the budget, but a sequence read in place is not.
            boolean full = children.size() > Math.max(MAX_CHANGES, 2 * (a.count() + b.count()));
            tooManyChanges |= full;
            return !full;
          });
      for (int i = children.size() - 1; i >= 0; i--) {
        steps.addFirst(children.get(i));
      }
    }

    private void addChildSteps(
        Step step,
        Node.Branch parent,
        @Nullable Child x,
        @Nullable Child y,
        boolean reordered,
        List<Step> children) {
      if (representation.ignores(parent, x, y, step.context.isExcused())) {
        return;
      }
      ValuePath path = step.path;
      if (x == null || y == null) {
        Child only = Objects.requireNonNullElse(x, y);
        children.add(
            step.to(
                isSetItem(only, parent) ? path : new ValuePath(path, only.label(), only.position()),
                x == null ? null : x.value(),
                y == null ? null : y.value()));
        return;
      }
      if (x.label() instanceof Label.Key left
          && y.label() instanceof Label.Key right
          && !areEqualLeaves(left.key(), right.key(), step.context)) {
        children.add(step.to(path.toKeyOf(x), left.key(), right.key()));
      }
      if (!areEqualLeaves(x.value(), y.value(), step.context)) {
        ValuePath next =
            isSetItem(x, parent)
                ? pathToSetItem(path, x)
                : new ValuePath(path, x.label(), x.position());
        String note = reordered ? "the order differs" : null;
        children.add(new Step(next, x.value(), y.value(), note, step.context));
      }
    }
  }

  private static Node number(int value) {
    return new Node.Scalar(TypeName.NONE, value, NodeMetadata.NONE);
  }

  private static boolean isSetItem(Child child, Node.Branch parent) {
    return parent.kind() == Node.Branch.Kind.SET && child.label() == Label.Blank.ITEM;
  }

  /** Positions in a set mean nothing, so an object in a set is named by its first field. */
  private ValuePath pathToSetItem(ValuePath set, Child item) {
    if (!(expected.tree.shown(item.value()) instanceof Node.Branch branch) || branch.count() < 2) {
      return set;
    }
    List<Child> start =
        List.of(branch.child(0), Child.unlabelled(new Node.Gap(Node.Gap.Unit.INSIDE, 0)));
    return new ValuePath(set, new Label.Key(branch.withChildren(start)), 0);
  }

  /** Also records what could not be read, unless a library's {@code equals} vouches for it. */
  private boolean areEqualLeaves(Node a, Node b, EnclosingViews context) {
    boolean equal = Nodes.areEqualLeaves(a, b);
    if (equal && !context.isExcused() && a instanceof Node.Marker marker && Nodes.isUnread(a)) {
      unreadTypes.add(marker.type().isNone() ? "<" + marker.text() + ">" : marker.type().simple());
    }
    return equal;
  }
}
