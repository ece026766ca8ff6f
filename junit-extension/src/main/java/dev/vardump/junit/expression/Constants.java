package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import dev.vardump.junit.rewrite.Instructions;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;

/** Creates the expressions for the constants in bytecode. */
final class Constants {
  /** The values of the opcodes from ICONST_M1 to DCONST_1. */
  private static final List<Object> BY_OPCODE =
      List.of(-1, 0, 1, 2, 3, 4, 5, 0L, 1L, 0f, 1f, 2f, 0d, 1d);

  // In the recipe of a string concatenation, these stand for the next operand or constant.
  private static final char OPERAND_TAG = 1;
  private static final char CONSTANT_TAG = 2;

  private Constants() {}

  /** A class literal has no value, and its name is the descriptor of the class. */
  static Expression of(AbstractInsnNode instruction, int index) {
    String type = Instructions.descriptorOf(instruction);
    if (instruction instanceof LdcInsnNode load && load.cst instanceof Type named) {
      return new Expression(Kind.LITERAL, named.getDescriptor(), List.of(), index, type);
    } else if (instruction instanceof LdcInsnNode load) {
      return of(load.cst, type, index);
    } else if (instruction instanceof IntInsnNode push) {
      return of(push.operand, type, index);
    }
    int offset = instruction.getOpcode() - Opcodes.ICONST_M1;
    return of(offset < 0 ? null : BY_OPCODE.get(offset), type, index);
  }

  static Expression of(@Nullable Object value, String type, int index) {
    String exactType = value instanceof String ? Expression.STRING : type;
    Expression literal = new Expression(Kind.LITERAL, "", List.of(), index, exactType);
    literal.setValue(value);
    return literal;
  }

  /** Returns the operands of a string concatenation, with its constant text between them. */
  static List<Expression> concatenated(
      InvokeDynamicInsnNode call, List<Expression> operands, int index) {
    if (call.bsmArgs.length == 0 || !(call.bsmArgs[0] instanceof String recipe)) {
      return operands;
    }
    List<Expression> parts = new ArrayList<>();
    Iterator<Expression> nextOperand = operands.iterator();
    int nextConstant = 1;
    for (String piece : recipe.split("(?<=[\\x01\\x02])|(?=[\\x01\\x02])", 0)) {
      if (piece.indexOf(OPERAND_TAG) == 0) {
        parts.add(nextOperand.next());
      } else {
        Object text = piece.indexOf(CONSTANT_TAG) == 0 ? call.bsmArgs[nextConstant++] : piece;
        parts.add(of(text, "L", index));
      }
    }
    return parts;
  }
}
