package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A boolean condition that is made of jumps. A jump alone does not tell whether the source has the
 * condition or its opposite, so a condition can be negated until its place in the tree is known.
 */
sealed interface Condition {
  Condition negated();

  /** Returns null if the condition was not evaluated to the end. */
  @Nullable Boolean holds();

  Expression toExpression();

  /**
   * The test of one jump. A test of a boolean is a comparison with zero.
   *
   * @param inverted whether the condition is the opposite of the relation
   * @param unordered whether an operand may be NaN, so that the opposite of {@code <} is not {@code
   *     >=}
   * @param synthetic whether it is the null check of Kotlin's {@code ?.} or {@code ?:}
   * @param relationHolds null if the jump was not reached
   */
  record Comparison(
      Expression left,
      String relation,
      Expression right,
      boolean inverted,
      boolean unordered,
      boolean synthetic,
      int index,
      @Nullable Boolean relationHolds)
      implements Condition, Branch {
    /** In the order of the jump opcodes, which puts each relation beside its opposite. */
    static final List<String> RELATIONS = List.of("==", "!=", "<", ">=", ">", "<=");

    @Override
    public Comparison negated() {
      return new Comparison(
          left, relation, right, !inverted, unordered, synthetic, index, relationHolds);
    }

    @Override
    public @Nullable Boolean holds() {
      return inverted ? not(relationHolds) : relationHolds;
    }

    /** Returns this test as the given relation, or null if it does not test that relation. */
    @Nullable Comparison as(String wanted) {
      if (wanted.equals(relation)) {
        return inverted ? negated() : this;
      }
      return wanted.equals(opposite()) && !unordered ? (inverted ? this : negated()) : null;
    }

    private String opposite() {
      return RELATIONS.get(RELATIONS.indexOf(relation) ^ 1);
    }

    @Override
    public Expression toExpression() {
      String operator = inverted ? opposite() : relation;
      Expression expression;
      if (left.sort() == 'Z' && right.isConstant(0)) {
        return operator.equals("!=")
            ? left
            : Expression.logical("!", List.of(left), index, holds());
      } else if (inverted && unordered) {
        expression = Expression.logical("!", List.of(negated().toExpression()), index, holds());
      } else {
        expression = Expression.logical(operator, List.of(left, right), index, holds());
      }
      expression.synthetic = synthetic;
      return expression;
    }
  }

  /** Two conditions with {@code &&} or {@code ||} between them. */
  record Junction(Condition left, boolean and, Condition right) implements Condition {
    @Override
    public Condition negated() {
      return new Junction(left.negated(), !and, right.negated());
    }

    @Override
    public @Nullable Boolean holds() {
      return junction(left.holds(), and, right.holds());
    }

    @Override
    public Expression toExpression() {
      Expression first = left.toExpression();
      Expression second = right.toExpression();
      Expression both =
          Expression.logical(and ? "&&" : "||", List.of(first, second), second.index, holds());
      both.synthetic = first.synthetic && second.synthetic;
      return both;
    }
  }

  /** A {@code ?:} whose two values are conditions. */
  record Ternary(Condition test, Condition whenTrue, Condition whenFalse) implements Condition {
    @Override
    public Condition negated() {
      return new Ternary(test, whenTrue.negated(), whenFalse.negated());
    }

    @Override
    public @Nullable Boolean holds() {
      return choose(test.holds(), whenTrue.holds(), whenFalse.holds());
    }

    @Override
    public Expression toExpression() {
      List<Expression> operands =
          List.of(test.toExpression(), whenTrue.toExpression(), whenFalse.toExpression());
      return new Expression(Kind.CHOICE, "?", operands, operands.get(2).index, "Z");
    }
  }

  // In the operators below, null stands for a value that was not evaluated.

  static @Nullable Boolean not(@Nullable Boolean value) {
    return value == null ? null : !value;
  }

  static @Nullable Boolean junction(@Nullable Boolean left, boolean and, @Nullable Boolean right) {
    return and ? choose(left, right, false) : choose(left, true, right);
  }

  static <T> @Nullable T choose(
      @Nullable Boolean test, @Nullable T whenTrue, @Nullable T whenFalse) {
    return test == null ? null : test ? whenTrue : whenFalse;
  }
}
