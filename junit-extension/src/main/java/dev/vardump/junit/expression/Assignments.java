package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import dev.vardump.junit.record.RecordedFrame;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Rebuilds the assignments and increments inside one statement. */
final class Assignments {
  private final OperandStack stack;
  private final List<Expression> roots;
  private final Set<String> assignedVariables = new HashSet<>();

  /** The assignments whose place in the expression is unknown, because nothing uses their value. */
  private final List<Expression> detached = new ArrayList<>();

  Assignments(OperandStack stack, List<Expression> roots) {
    this.stack = stack;
    this.roots = roots;
  }

  /** Handles a store. A copy of the new or old value on the stack becomes the assignment. */
  void store(Expression target, Expression stored, int index) {
    Expression value = PrimitiveTypes.coerce(stored, target.sort());
    Expression operation = value.withoutCasts();
    Expression oldValue = oldValueIn(operation, target);
    Expression top = stack.peek();
    boolean postfix = oldValue != null && top != null && top.withoutCasts().equals(oldValue);
    String operator = oldValue == null ? "=" : operation.name + "=";
    Expression assignment =
        new Expression(
            postfix ? Kind.POSTFIX_ASSIGNMENT : Kind.ASSIGNMENT,
            operator,
            List.of(oldValue == null ? target : oldValue, value),
            index,
            target.type.equals("L") ? value.type : target.type);
    assignment.ran = target.ran;
    if (oldValue != null) {
      if (!postfix || oldValue.kind != Kind.VARIABLE) {
        assignment.setValue(postfix ? oldValue.value() : value.value());
      }
      // The source has no `n + 1` for `n++`, and no cast for `bytes[0] += 1`.
      for (Expression part = value; !part.equals(operation); part = part.operands.get(0)) {
        part.synthetic = true;
      }
      operation.synthetic = true;
    } else {
      // Writing the receiver on both sides would say that it was evaluated twice.
      assignment.ambiguous = target.operands.stream().anyMatch(value.parts()::contains);
    }
    if (top != null && (postfix || top.equals(stored))) {
      stack.pop();
      stack.push(assignment);
    } else {
      detached.add(assignment);
      roots.add(assignment);
    }
    if (target.kind == Kind.VARIABLE) {
      assignedVariables.add(target.name);
    }
  }

  /** Returns the read of the target in a compound assignment, or null for a plain assignment. */
  private static @Nullable Expression oldValueIn(Expression operation, Expression target) {
    boolean binary =
        operation.kind == Kind.INFIX
            || (operation.kind == Kind.CONCATENATION && operation.operands.size() > 1);
    if (!binary) {
      return null;
    }
    Expression first = Concatenations.withoutValueOf(operation.operands.get(0));
    Expression read = first.withoutConversions();
    boolean incremented = read.kind == Kind.VARIABLE && read.spelling != null;
    return !incremented && isSameTarget(read, target) && read.operands.equals(target.operands)
        ? read
        : null;
  }

  private static boolean isSameTarget(Expression read, Expression target) {
    return read.kind == target.kind
        && read.name.equals(target.name)
        && read.owner.equals(target.owner);
  }

  /**
   * Handles an {@code IINC}, which changes a variable without using the stack.
   *
   * @param before the read of the variable just before the instruction, if there is one
   * @param after the read just after it, if there is one
   */
  void increment(String name, int step, @Nullable Expression before, @Nullable Expression after) {
    assignedVariables.add(name);
    String operator = step < 0 ? "-" : "+";
    boolean byOne = Math.abs(step) == 1;
    if (byOne && before != null) {
      // `x++ + x` and `x + ++x` compile to the same instructions.
      before.ambiguous = after != null || before.spelling != null;
      before.spelling = name + operator + operator;
    }
    if (after != null) {
      after.ambiguous = byOne && before != null;
      after.spelling =
          byOne
              ? operator + operator + name
              : "(" + name + " " + operator + "= " + Math.abs(step) + ")";
    }
  }

  /** Corrects the reads of whatever the statement assigns. */
  void finish(Collection<Expression> parts) {
    for (Expression part : parts) {
      // A variable's value is recorded at the failure, and not when the statement read it.
      if (givesAssignedVariable(part)) {
        part.setValue(RecordedFrame.UNKNOWN);
      }
    }
    for (Expression assignment : detached) {
      // javac compiles `f(boxed++)` to an assignment, followed by `f(oldValue)`.
      Set<Expression> inside = assignment.parts();
      boolean statementGoesOn = parts.stream().anyMatch(part -> part.index > assignment.index);
      if (statementGoesOn && !assignment.name.equals("=")) {
        parts.stream()
            .filter(part -> isSameTarget(part, assignment.operands.get(0)) || inside.contains(part))
            .forEach(part -> part.ambiguous = true);
      }
    }
  }

  private boolean givesAssignedVariable(Expression expression) {
    Expression origin = expression.withoutConversions();
    return origin.kind == Kind.CHOICE
        ? origin.operands.stream().skip(1).anyMatch(this::givesAssignedVariable)
        : origin.kind == Kind.VARIABLE && assignedVariables.contains(origin.name);
  }
}
