package dev.vardump.junit.expression;

import dev.vardump.junit.rewrite.Instructions;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;

/** The JVM's stack, with expressions for values. A long or a double takes two slots here too. */
final class OperandStack {
  final List<Expression> slots = new ArrayList<>();

  void push(Expression expression) {
    for (int i = 0; i < sizeOf(expression); i++) {
      slots.add(expression);
    }
  }

  /** What was pushed before the statement began, as around a {@code switch}, is not known. */
  Expression pop() {
    if (slots.isEmpty()) {
      return new Expression(Expression.Kind.OTHER, "...", List.of(), -1, "L");
    }
    Expression top = slots.get(slots.size() - 1);
    slots.subList(Math.max(0, slots.size() - sizeOf(top)), slots.size()).clear();
    return top;
  }

  /** The expressions in this many slots, the deepest first. */
  List<Expression> pop(int count) {
    List<Expression> taken = new ArrayList<>();
    for (int left = count; left > 0; left -= sizeOf(taken.get(0))) {
      taken.add(0, pop());
    }
    return taken;
  }

  /** One of the {@code DUP} family, or {@code SWAP}. */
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

  void replace(Expression old, Expression with) {
    slots.replaceAll(each -> each.equals(old) ? with : each);
  }

  private static int sizeOf(Expression expression) {
    return Instructions.sizeOf(expression.type.charAt(0));
  }
}
