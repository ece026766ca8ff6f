package dev.vardump.junit.expression;

import dev.vardump.junit.rewrite.Instructions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The JVM's operand stack with expressions for values. A long or a double takes two slots. */
final class OperandStack {
  private final List<Expression> slots = new ArrayList<>();

  void push(Expression expression) {
    for (int i = 0; i < sizeOf(expression); i++) {
      slots.add(expression);
    }
  }

  @Nullable Expression peek() {
    return slots.isEmpty() ? null : slots.get(slots.size() - 1);
  }

  /** A value that was pushed before the statement began, as around a {@code switch}, is unknown. */
  Expression pop() {
    Expression top = peek();
    if (top == null) {
      return Expression.unknown(List.of(), -1, "L");
    }
    slots.subList(Math.max(0, slots.size() - sizeOf(top)), slots.size()).clear();
    return top;
  }

  /** Pops the operands of an instruction, and returns them with the deepest first. */
  List<Expression> popOperands(AbstractInsnNode instruction) {
    List<Expression> operands = new ArrayList<>();
    // An unknown value's size is unknown too, so the slots alone could give too many operands.
    int maxCount = maxOperandCount(instruction);
    for (int left = Instructions.popped(instruction);
        left > 0 && operands.size() < maxCount;
        left -= sizeOf(operands.get(0))) {
      operands.add(0, pop());
    }
    return operands;
  }

  private static int maxOperandCount(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (instruction instanceof MethodInsnNode call) {
      return Type.getArgumentCount(call.desc) + (opcode == Opcodes.INVOKESTATIC ? 0 : 1);
    } else if (instruction instanceof InvokeDynamicInsnNode call) {
      return Type.getArgumentCount(call.desc);
    }
    return opcode >= Opcodes.IADD && opcode <= Opcodes.DCMPG ? 2 : Integer.MAX_VALUE;
  }

  /** Executes {@code SWAP} or an instruction of the {@code DUP} family. */
  void shuffle(int opcode) {
    int size = slots.size();
    int copied = opcode >= Opcodes.DUP2 && opcode != Opcodes.SWAP ? 2 : 1;
    int under = opcode == Opcodes.SWAP ? 1 : (opcode - Opcodes.DUP) % 3;
    if (size >= copied + under) {
      slots.addAll(size - copied - under, List.copyOf(slots.subList(size - copied, size)));
      if (opcode == Opcodes.SWAP) {
        slots.remove(size);
      }
    }
  }

  void replace(Expression old, Expression replacement) {
    slots.replaceAll(each -> each.equals(old) ? replacement : each);
  }

  List<Expression> snapshot() {
    return List.copyOf(slots);
  }

  void restore(List<Expression> snapshot) {
    slots.clear();
    slots.addAll(snapshot);
  }

  private static int sizeOf(Expression expression) {
    return Instructions.sizeOf(expression.sort());
  }
}
