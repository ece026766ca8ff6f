package dev.vardump.compare;

import dev.vardump.capture.IncompleteView;
import dev.vardump.secret.HeldSecrets;
import dev.vardump.tree.Child;
import dev.vardump.tree.Comparison;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.ValuePath;
import dev.vardump.type.TypeName;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Two values of which at least one has more to it than is shown. */
final class IncompleteViewPair {
  final ValuePath way;

  /** Steps of its own, by which a change is known to be inside what is shown or behind it. */
  final ValuePath shownWay;

  final ValuePath stateWay;
  final Node expected;
  final Node actual;
  final IncompleteView.Reason reason;

  /** The shown pair that this one stands behind, if it is not shown itself. */
  final @Nullable IncompleteViewPair behind;

  private final Part left;
  private final Part right;
  private boolean asked;
  private @Nullable Boolean equal;

  private record Part(
      @Nullable Object object, @Nullable IncompleteView viewed, @Nullable Node state) {
    static Part of(DiffSide side, Node node) {
      if (!(node instanceof Node.Branch branch) || branch.kind() != Node.Branch.Kind.VIEWED) {
        return new Part(null, null, node);
      }
      List<Child> children = branch.children();
      return new Part(
          side.survey().subjectOf(branch),
          side.survey().viewedAs(branch),
          children.size() > 1 && !ChildMatcher.isCut(branch) ? children.get(1).value() : null);
    }

    @Nullable HeldSecrets secrets() {
      return viewed == null ? null : viewed.secrets();
    }

    boolean is(IncompleteView.Reason reason) {
      return viewed != null && viewed.reason() == reason;
    }
  }

  IncompleteViewPair(
      ValuePath way,
      DiffSide leftSide,
      Node expected,
      DiffSide rightSide,
      Node actual,
      @Nullable IncompleteViewPair behind) {
    this.way = way;
    this.expected = expected;
    this.actual = actual;
    this.behind = behind;
    shownWay = new ValuePath(way, Label.Blank.NONE, 0);
    stateWay = new ValuePath(way, Label.Blank.NONE, 1);
    left = Part.of(leftSide, expected);
    right = Part.of(rightSide, actual);
    reason = Objects.requireNonNull(left.viewed != null ? left.viewed : right.viewed).reason();
  }

  IncompleteViewPair outermost() {
    return behind == null ? this : behind;
  }

  boolean areMocks() {
    return left.is(IncompleteView.Reason.MOCK) || right.is(IncompleteView.Reason.MOCK);
  }

  /** Two lambdas with the same captured values may still be different code. */
  boolean areOtherLambdas() {
    return reason == IncompleteView.Reason.LAMBDA && !areOfOneClass();
  }

  private boolean areOfOneClass() {
    return left.object != null
        && right.object != null
        && left.object.getClass() == right.object.getClass();
  }

  String typeName() {
    return TypeName.of(Objects.requireNonNullElse(left.object, right.object).getClass()).simple();
  }

  /** A library's {@code equals} spares the look at its fields only if the secrets agree too. */
  boolean needsState() {
    HeldSecrets ours = left.secrets();
    HeldSecrets theirs = right.secrets();
    boolean excused =
        ours != null && theirs != null && Boolean.TRUE.equals(isEqual()) && ours.agreeWith(theirs);
    return left.state != null && right.state != null && !areMocks() && !excused;
  }

  @Nullable Node expectedState() {
    return left.state;
  }

  @Nullable Node actualState() {
    return right.state;
  }

  /** What sets the two apart though all that could be read is alike, or null. */
  @Nullable String lastWord() {
    if (areMocks()) {
      return Comparison.OTHER_MOCK;
    }
    if (reason == IncompleteView.Reason.FOREIGN
        && (left.viewed == null) != (right.viewed == null)
        && (left.state == null || right.state == null)) {
      return "only one is a " + typeName();
    }
    return Boolean.FALSE.equals(isEqual()) ? "equals says that they differ" : null;
  }

  /** Null where {@code equals} may not be asked, or fails. */
  private @Nullable Boolean isEqual() {
    if (!asked && left.secrets() != null && right.secrets() != null && left.object != null) {
      asked = true;
      try {
        equal = left.object.equals(right.object);
      } catch (RuntimeException | LinkageError | StackOverflowError noAnswer) {
        equal = null;
      }
    }
    return equal;
  }
}
