package dev.vardump.compare;

import dev.vardump.capture.IncompleteView;
import dev.vardump.capture.IncompleteView.Reason;
import dev.vardump.tree.Comparison;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.ValuePath;
import dev.vardump.type.JdkClasses;
import dev.vardump.type.TypeName;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Two values to compare, of which at least one has more state than its view shows. */
final class IncompleteViewPair {
  final ValuePath path;

  /** This path and the next print like {@link #path}. They tell which part a change is in. */
  final ValuePath shownPath;

  final ValuePath statePath;
  final Node expected;
  final Node actual;
  final Reason reason;
  final EnclosingViews context;

  private final Side left;
  private final Side right;
  private boolean calledEquals;
  private @Nullable Boolean equalsResult;

  /** One of the two values. If its view is complete, the view is its state. */
  private record Side(
      @Nullable Object object, @Nullable IncompleteView incomplete, @Nullable Node state) {
    static Side of(DiffSide side, Node node) {
      if (!(node instanceof Node.Branch branch) || !Nodes.isViewed(branch)) {
        return new Side(null, null, node);
      }
      return new Side(
          side.objects().subjectOf(branch),
          side.objects().viewedAs(branch),
          branch.count() > 1 && !Nodes.isTruncated(branch) ? branch.value(1) : null);
    }

    boolean canCallEquals() {
      return incomplete != null && incomplete.canCallEquals();
    }

    boolean is(Reason reason) {
      return incomplete != null && incomplete.reason() == reason;
    }
  }

  IncompleteViewPair(
      ValuePath path,
      DiffSide expectedSide,
      Node expected,
      DiffSide actualSide,
      Node actual,
      EnclosingViews context) {
    this.path = path;
    this.expected = expected;
    this.actual = actual;
    this.context = context;
    shownPath = new ValuePath(path, Label.Blank.NONE, 0);
    statePath = new ValuePath(path, Label.Blank.NONE, 1);
    left = Side.of(expectedSide, expected);
    right = Side.of(actualSide, actual);
    // A reason to hide the state, on either side, comes before ABRIDGED, which shows it.
    boolean byRight =
        left.incomplete == null || (left.is(Reason.ABRIDGED) && right.incomplete != null);
    reason = Objects.requireNonNull(byRight ? right.incomplete : left.incomplete).reason();
  }

  /** Returns the context in which the two states are compared. */
  EnclosingViews stateContext() {
    boolean shown = left.is(Reason.ABRIDGED) && right.is(Reason.ABRIDGED);
    // The JDK's equals is no excuse: it ignores a buffer's written bytes and a request's version.
    boolean excused = !context.isExcused() && !isOfJdk() && Boolean.TRUE.equals(callEquals());
    return new EnclosingViews(
        context.isHidden() || shown ? context.hiddenBy() : this,
        excused ? this : context.excusedBy());
  }

  boolean isOfJdk() {
    return JdkClasses.owns(type());
  }

  boolean areMocks() {
    return left.is(Reason.MOCK) || right.is(Reason.MOCK);
  }

  /** Two lambdas with the same captured values may still be different code. */
  boolean areDifferentLambdas() {
    return reason == Reason.LAMBDA
        && (left.object == null
            || right.object == null
            || left.object.getClass() != right.object.getClass());
  }

  private Class<?> type() {
    return Objects.requireNonNullElse(left.object, right.object).getClass();
  }

  String typeName() {
    return TypeName.of(type()).simple();
  }

  boolean hasState() {
    return left.state != null && right.state != null && !areMocks() && !areOfDifferentKinds();
  }

  @Nullable Node expectedState() {
    return left.state;
  }

  @Nullable Node actualState() {
    return right.state;
  }

  /** Returns what sets the two apart although all that could be read is alike, or null. */
  @Nullable String remainingDifference() {
    if (areMocks()) {
      return Comparison.OTHER_MOCK;
    } else if (areOfDifferentKinds()) {
      return "only one is a " + typeName();
    }
    return Boolean.FALSE.equals(callEquals()) ? "equals says that they differ" : null;
  }

  /** For example, a JSON node and the string that it shows, or a priority queue and a set. */
  private boolean areOfDifferentKinds() {
    return (left.incomplete == null) != (right.incomplete == null)
        && (reason == Reason.ABRIDGED
            || (reason == Reason.LIBRARY_OBJECT && (left.state == null || right.state == null)));
  }

  /** Returns null if {@code equals} is not safe to call, or throws. */
  private @Nullable Boolean callEquals() {
    if (!calledEquals && left.canCallEquals() && right.canCallEquals() && left.object != null) {
      calledEquals = true;
      try {
        equalsResult = left.object.equals(right.object);
      } catch (RuntimeException | LinkageError | StackOverflowError noAnswer) {
        equalsResult = null;
      }
    }
    return equalsResult;
  }
}
