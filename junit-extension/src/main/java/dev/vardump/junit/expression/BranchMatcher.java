package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Condition.Comparison;
import dev.vardump.junit.expression.Syntax.Form;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Matches a condition or a {@code ?:} in Java source with the jumps that it compiles to.
 *
 * <p>{@code !(a && b)} and {@code !a || !b} have the same bytecode, but the order of the tests is
 * always that of the source. So each written test is paired with the next jump, and the values of
 * the logical operators are then worked out from the source's own structure.
 */
final class BranchMatcher {
  /**
   * A matched condition.
   *
   * @param holds null if it was not evaluated to the end
   * @param index the index of its last jump
   */
  private record Outcome(Expression part, @Nullable Boolean holds, int index) {}

  private final SyntaxMatcher matcher;
  private final List<Branch> branches;
  private int position;

  BranchMatcher(SyntaxMatcher matcher, List<Branch> branches) {
    this.matcher = matcher;
    this.branches = branches;
  }

  /** Whether the expression accounts for all the tests and values. */
  boolean matchesAll(Syntax syntax) {
    return matchesValue(syntax) && position == branches.size();
  }

  /** Whether the expression is a condition that accounts for all the tests. */
  boolean matchesCondition(Syntax syntax) {
    return condition(syntax) != null && position == branches.size();
  }

  private boolean matchesValue(Syntax written) {
    Syntax syntax = written.withoutParentheses();
    if (next() instanceof Branch.Result result) {
      position++;
      return matcher.matches(syntax, result.value());
    } else if (syntax.form() == Form.TERNARY) {
      return condition(syntax.child(0)) != null
          && matchesValue(syntax.child(1))
          && matchesValue(syntax.child(2));
    } else if (syntax.form() == Form.CAST && position > 0) {
      return matchesValue(syntax.child(0));
    }
    return condition(syntax) != null && takesConstant(1) && takesConstant(0);
  }

  private boolean takesConstant(int constant) {
    Branch branch = next();
    position++;
    return branch instanceof Branch.Result result && result.value().isConstant(constant);
  }

  private @Nullable Outcome condition(Syntax written) {
    Syntax syntax = written.withoutParentheses();
    if (syntax.is(Form.PREFIX, "!")) {
      Outcome operand = condition(syntax.child(0));
      return operand == null
          ? null
          : operator(syntax, List.of(operand.part), operand.index, Condition.not(operand.holds));
    } else if (syntax.is(Form.BINARY, "&&") || syntax.is(Form.BINARY, "||")) {
      return junction(syntax);
    } else if (syntax.form() == Form.TERNARY) {
      return ternary(syntax);
    } else if (syntax.is(Form.LITERAL, "true") || syntax.is(Form.LITERAL, "false")) {
      // A constant has no jump.
      boolean value = syntax.name().equals("true");
      return new Outcome(Constants.of(value, "Z", -1), value, -1);
    }
    return next() instanceof Comparison jump ? test(syntax, jump) : null;
  }

  private @Nullable Outcome junction(Syntax syntax) {
    Outcome left = condition(syntax.child(0));
    Outcome right = left == null ? null : condition(syntax.child(1));
    if (left == null || right == null) {
      return null;
    }
    Boolean holds = Condition.junction(left.holds, syntax.name().equals("&&"), right.holds);
    return operator(
        syntax, List.of(left.part, right.part), Math.max(left.index, right.index), holds);
  }

  private @Nullable Outcome ternary(Syntax syntax) {
    Outcome test = condition(syntax.child(0));
    Outcome whenTrue = test == null ? null : condition(syntax.child(1));
    Outcome whenFalse = whenTrue == null ? null : condition(syntax.child(2));
    if (test == null || whenTrue == null || whenFalse == null) {
      return null;
    }
    int index = Math.max(test.index, Math.max(whenTrue.index, whenFalse.index));
    Expression choice =
        Expression.unknown(List.of(test.part, whenTrue.part, whenFalse.part), index, "Z");
    return new Outcome(
        choice, Condition.choose(test.holds, whenTrue.holds, whenFalse.holds), index);
  }

  private @Nullable Outcome test(Syntax syntax, Comparison jump) {
    position++;
    Comparison written = syntax.form() == Form.BINARY ? jump.as(syntax.name()) : null;
    if (written != null
        && matcher.attempt(
            () ->
                matcher.matches(syntax.child(0), jump.left())
                    && matcher.matches(syntax.child(1), jump.right()))) {
      return operator(syntax, List.of(jump.left(), jump.right()), jump.index(), written.holds());
    }
    Comparison isTrue = jump.right().isConstant(0) ? jump.as("!=") : null;
    return isTrue != null && jump.left().sort() == 'Z' && matcher.matches(syntax, jump.left())
        ? new Outcome(jump.left(), isTrue.holds(), jump.index())
        : null;
  }

  private Outcome operator(
      Syntax syntax, List<Expression> operands, int index, @Nullable Boolean holds) {
    Expression part = Expression.logical(syntax.name(), operands, index, index < 0 ? null : holds);
    matcher.pair(part, syntax);
    return new Outcome(part, holds, index);
  }

  private @Nullable Branch next() {
    return position < branches.size() ? branches.get(position) : null;
  }
}
