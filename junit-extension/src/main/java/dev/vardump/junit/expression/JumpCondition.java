package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import dev.vardump.junit.record.RecordedFrame;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When a jump is taken. Only what it jumps to tells whether the source has this or its opposite.
 */
sealed interface JumpCondition {
  JumpCondition negated();

  Expression toExpression();

  /**
   * One test.
   *
   * @param relation such as {@code <}; empty if the only operand is itself a boolean
   * @param unordered whether NaN satisfies it, so that it must be written as a negation
   * @param holds null if it did not run
   */
  record Test(
      List<Expression> operands,
      String relation,
      boolean inverted,
      boolean unordered,
      int index,
      @Nullable Boolean holds)
      implements JumpCondition {
    /** Each is beside its opposite, in the order of the jump instructions. */
    static final List<String> RELATIONS = List.of("==", "!=", "<", ">=", ">", "<=");

    @Override
    public JumpCondition negated() {
      return new Test(
          operands, relation, !inverted, unordered, index, holds == null ? null : !holds);
    }

    @Override
    public Expression toExpression() {
      if (relation.isEmpty()) {
        return inverted ? not(operands.get(0)) : operands.get(0);
      } else if (inverted && unordered) {
        return not(negated().toExpression());
      }
      String written = RELATIONS.get(RELATIONS.indexOf(relation) ^ (inverted ? 1 : 0));
      return valued(new Expression(Kind.INFIX, written, operands, index, "Z"), holds);
    }

    private Expression not(Expression operand) {
      return valued(new Expression(Kind.PREFIX, "!", List.of(operand), index, "Z"), holds);
    }
  }

  /** Two, with {@code &&} or {@code ||} between them. */
  record Both(JumpCondition left, boolean and, JumpCondition right) implements JumpCondition {
    @Override
    public JumpCondition negated() {
      return new Both(left.negated(), !and, right.negated());
    }

    @Override
    public Expression toExpression() {
      Expression first = left.toExpression();
      Expression second = right.toExpression();
      Expression decider = Boolean.valueOf(and).equals(first.value) ? second : first;
      return valued(
          new Expression(Kind.INFIX, and ? "&&" : "||", List.of(first, second), second.index, "Z"),
          decider.value instanceof Boolean known ? known : null);
    }
  }

  private static Expression valued(Expression expression, @Nullable Boolean value) {
    expression.ran = value != null;
    expression.value = value == null ? RecordedFrame.UNKNOWN : value;
    return expression;
  }
}
