package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import dev.vardump.junit.record.RecordedFrame;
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

/** The constants in a statement. */
final class Constants {
  /** By opcode, from ICONST_M1. */
  private static final List<Object> SMALL =
      List.of(-1, 0, 1, 2, 3, 4, 5, 0L, 1L, 0f, 1f, 2f, 0d, 1d);

  /** In the recipe of a concatenation, these stand for an operand and for a constant. */
  private static final char OPERAND = 1;

  private static final char CONSTANT = 2;

  private Constants() {}

  static Expression of(AbstractInsnNode instruction, int index) {
    String type = Instructions.descriptorOf(instruction);
    if (instruction instanceof LdcInsnNode load && load.cst instanceof Type named) {
      String name = ExpressionFormatter.simple(named.getClassName()) + ".class";
      return new Expression(Kind.LITERAL, name, List.of(), index, type);
    } else if (instruction instanceof LdcInsnNode load) {
      return of(load.cst, type, index);
    } else if (instruction instanceof IntInsnNode push) {
      return of(push.operand, type, index);
    }
    int small = instruction.getOpcode() - Opcodes.ICONST_M1;
    return of(small < 0 ? null : SMALL.get(small), type, index);
  }

  static Expression of(@Nullable Object value, String type, int index) {
    Expression literal = new Expression(Kind.LITERAL, "", List.of(), index, type);
    literal.value = value;
    return literal;
  }

  /** The JVM's 1 may be the source's {@code true}, and its 67 a {@code 'C'}. */
  static void retype(Expression expression, char sort) {
    if (expression.kind == Kind.LITERAL && expression.value instanceof Integer number) {
      expression.value = RecordedFrame.narrowed(number, sort);
    }
  }

  static void retypeArguments(Expression call) {
    Type[] types = Type.getArgumentTypes(call.signature);
    List<Expression> arguments = call.arguments();
    for (int i = 0; i < Math.min(types.length, arguments.size()); i++) {
      retype(arguments.get(i), types[i].getDescriptor().charAt(0));
    }
  }

  /** The operands of a string concatenation, with the text between them. */
  static List<Expression> concatenated(
      InvokeDynamicInsnNode call, List<Expression> operands, int index) {
    if (call.bsmArgs.length == 0 || !(call.bsmArgs[0] instanceof String recipe)) {
      return operands;
    }
    List<Expression> parts = new ArrayList<>();
    Iterator<Expression> next = operands.iterator();
    int constant = 1;
    for (String piece : recipe.split("(?<=[\\x01\\x02])|(?=[\\x01\\x02])", 0)) {
      if (piece.indexOf(OPERAND) == 0) {
        parts.add(withoutValueOf(next.next()));
      } else {
        Object text = piece.indexOf(CONSTANT) == 0 ? call.bsmArgs[constant++] : piece;
        parts.add(of(text, "L", index));
      }
    }
    return parts;
  }

  /** Newer compilers turn each operand into a string first. */
  private static Expression withoutValueOf(Expression operand) {
    boolean added =
        operand.kind == Kind.CALL
            && operand.owner.equals("java/lang/String")
            && operand.name.equals("valueOf");
    return added ? operand.operands.get(0) : operand;
  }
}
