package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts the jumps inside a statement together again, as {@code &&}, {@code ||} and {@code ?:}. */
final class BranchReconstructor {
  /** A jump whose two ways have not yet met. */
  private static final class Fork {
    JumpCondition jumps;
    int target;
    final int next;
    final List<Expression> stack;

    /** What the way that does not jump gave, once that is known. */
    @Nullable Expression straight;

    Fork(JumpCondition jumps, int target, int next, List<Expression> stack) {
      this.jumps = jumps;
      this.target = target;
      this.next = next;
      this.stack = List.copyOf(stack);
    }
  }

  private final OperandStack stack;
  private final List<Fork> open = new ArrayList<>();

  BranchReconstructor(OperandStack stack) {
    this.stack = stack;
  }

  /** A conditional jump, and the instruction that runs if it is not taken. */
  void fork(JumpCondition jumps, int target, int next) {
    Fork fork = new Fork(jumps, target, next, stack.slots);
    while (!open.isEmpty() && joins(last(), fork)) {
      Fork before = open.remove(open.size() - 1);
      fork.jumps =
          before.target == fork.target
              ? new JumpCondition.Both(before.jumps, false, fork.jumps)
              : new JumpCondition.Both(before.jumps.negated(), true, fork.jumps);
    }
    open.add(fork);
  }

  private static boolean joins(Fork before, Fork after) {
    return before.straight == null
        && before.stack.equals(after.stack)
        && (before.target == after.target || before.target == after.next);
  }

  /** A {@code goto}, over the other way of the last fork. */
  void skipTo(int target) {
    while (!open.isEmpty() && last().straight != null) {
      close();
    }
    if (!open.isEmpty() && !stack.slots.isEmpty()) {
      Fork fork = last();
      fork.straight = stack.pop();
      fork.target = target;
      stack.slots.clear();
      stack.slots.addAll(fork.stack);
    }
  }

  void arriveAt(int index) {
    while (!open.isEmpty() && last().target == index && !stack.slots.isEmpty()) {
      Fork fork = last();
      if (fork.straight == null) {
        if (fork.stack.size() != stack.slots.size() || fork.stack.equals(stack.slots)) {
          return;
        }
        // Kotlin's ?: jumps with its left side still on the stack.
        fork.straight = stack.pop();
        stack.push(fork.stack.get(fork.stack.size() - 1));
      }
      close();
    }
  }

  private void close() {
    Fork fork = open.remove(open.size() - 1);
    Expression jumped = stack.pop();
    Expression straight = fork.straight == null ? jumped : fork.straight;
    if (isInt(straight, 1) && isInt(jumped, 0)) {
      stack.push(fork.jumps.negated().toExpression());
    } else if (isInt(straight, 0) && isInt(jumped, 1)) {
      stack.push(fork.jumps.toExpression());
    } else {
      Expression test = fork.jumps.negated().toExpression();
      test.implied = test.operands.stream().anyMatch(fork.stack::contains);
      Expression choice =
          new Expression(
              Kind.CHOICE, "?", List.of(test, straight, jumped), jumped.index, straight.type);
      Expression taken = Boolean.TRUE.equals(test.value) ? straight : jumped;
      choice.ran = test.ran && taken.ran;
      choice.value = taken.value;
      stack.push(choice);
    }
  }

  private static boolean isInt(Expression expression, int number) {
    return expression.kind == Kind.LITERAL && Integer.valueOf(number).equals(expression.value);
  }

  /**
   * The conditions that choose no value, as they must be to go straight on, or to jump.
   *
   * @param jumping true for an {@code assert}, which jumps over its {@code throw}
   */
  List<Expression> unclosed(boolean jumping) {
    List<Expression> conditions = new ArrayList<>();
    for (Fork fork : open) {
      conditions.add((jumping ? fork.jumps : fork.jumps.negated()).toExpression());
    }
    return conditions;
  }

  private Fork last() {
    return open.get(open.size() - 1);
  }
}
