package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Condition.Comparison;
import dev.vardump.junit.expression.Expression.Kind;
import dev.vardump.junit.rewrite.StatementSplitter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;

/** Turns a statement's jump instructions into comparisons for the {@link BranchReconstructor}. */
final class JumpDecoder {
  private final ExecutedInstructions execution;
  private final StatementSplitter statements;
  private final OperandStack stack;
  private final BranchReconstructor branches;
  private boolean isAssert;

  JumpDecoder(ExecutedInstructions execution, OperandStack stack, BranchReconstructor branches) {
    this.execution = execution;
    this.stack = stack;
    this.branches = branches;
    statements = execution.statements;
  }

  /** Whether a jump so far has shown that the statement is an {@code assert}. */
  boolean isAssert() {
    return isAssert;
  }

  /** Returns the index of the last instruction that was consumed. */
  int decode(JumpInsnNode jump, List<Expression> operands, int index) {
    int target = statements.indexOf(jump.label);
    if (jump.getOpcode() == Opcodes.GOTO) {
      branches.jump(index, target);
      return index;
    }
    int next = statements.instructionFrom(index + 1);
    Boolean taken = (execution.ran(index) && next != target) ? !execution.entered(next) : null;
    Comparison comparison = comparisonOf(jump.getOpcode(), operands, index, taken);
    int last = index;
    // To put a probe on a jump, JaCoCo has the opposite jump pass over a probe and a goto.
    int afterProbe = statements.writtenFrom(next);
    if (afterProbe > next
        && statements.instructionFrom(afterProbe + 1) == target
        && statements.code[afterProbe] instanceof JumpInsnNode original
        && original.getOpcode() == Opcodes.GOTO) {
      comparison = comparison.negated();
      target = statements.indexOf(original.label);
      last = afterProbe;
    }
    if (isAssertionFlag(operands.get(0))) {
      isAssert = true;
    } else if (operands.size() > 1 || operands.get(0).kind != Kind.LITERAL) {
      // A record pattern tests a constant for each component that always matches.
      branches.jumpIf(comparison, target);
    }
    return last;
  }

  private boolean isAssertionFlag(Expression operand) {
    return operand.kind == Kind.FIELD
        && statements.code[operand.index] instanceof FieldInsnNode field
        && StatementSplitter.enablesAssertions(field);
  }

  /** Returns the condition under which a jump is taken. */
  private Comparison comparisonOf(
      int opcode, List<Expression> operands, int index, @Nullable Boolean taken) {
    Expression first = operands.get(0);
    boolean testsNull = opcode >= Opcodes.IFNULL;
    int relation =
        (opcode - (testsNull ? Opcodes.IFNULL : Opcodes.IFEQ)) % Comparison.RELATIONS.size();
    // Longs and floating-point numbers are compared by one instruction, and tested by the next.
    int compareOpcode =
        first.kind == Kind.UNKNOWN && first.index >= 0 && first.branches.isEmpty()
            ? statements.code[first.index].getOpcode()
            : Opcodes.NOP;
    List<Expression> sides = operands;
    if (compareOpcode >= Opcodes.LCMP && compareOpcode <= Opcodes.DCMPG) {
      sides = first.operands;
    } else if (operands.size() == 1) {
      Expression zero = testsNull ? Constants.of(null, "L", index) : Constants.of(0, "I", index);
      sides = List.of(first, zero);
    }
    if (relation >= 2) {
      sides.forEach(PrimitiveTypes::requireNumber);
    }
    PrimitiveTypes.unify(sides.get(0), sides.get(1));
    // The compiler picks the compare instruction so that NaN fails the relation that was written.
    boolean unordered =
        relation >= 2 && compareOpcode >= Opcodes.FCMPL && compareOpcode <= Opcodes.DCMPG;
    boolean writtenAsLess = compareOpcode == Opcodes.FCMPG || compareOpcode == Opcodes.DCMPG;
    boolean inverted = unordered && writtenAsLess != (relation == 2 || relation == 5);
    return new Comparison(
        sides.get(0),
        Comparison.RELATIONS.get(inverted ? relation ^ 1 : relation),
        sides.get(1),
        inverted,
        unordered,
        first.equals(stack.peek()),
        index,
        inverted ? Condition.not(taken) : taken);
  }
}
