package dev.vardump.junit.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;

/** A named slot of a method's frame. Each is made once, so they are compared by identity. */
final class LocalVariable {
  final String name;
  final int slot;
  final Type type;
  final char sort;
  private final int start;
  private final int end;

  private LocalVariable(String name, LocalVariableNode local, MethodNode method) {
    this.name = name;
    slot = local.index;
    type = Type.getType(local.desc);
    sort = local.desc.charAt(0);
    start = method.instructions.indexOf(local.start);
    end = method.instructions.indexOf(local.end);
  }

  /** Those that the programmer wrote, by slot, which is the order they were declared in. */
  static List<LocalVariable> allOf(MethodNode method) {
    List<LocalVariable> all = new ArrayList<>();
    for (LocalVariableNode local : method.localVariables) {
      String name = KotlinDebugInfo.sourceName(local.name);
      if (name != null) {
        int place = all.size();
        while (place > 0 && all.get(place - 1).slot > local.index) {
          place--;
        }
        all.add(place, new LocalVariable(name, local, method));
      }
    }
    return all;
  }

  /**
   * Whether it is in scope at an instruction, where the verifier knows these types for the slots.
   */
  boolean canBeLoaded(int index, List<Object> slots) {
    if (index < start || index >= end || slot >= slots.size()) {
      return false;
    }
    Object held = slots.get(slot);
    return switch (type.getSort()) {
      case Type.OBJECT, Type.ARRAY -> held instanceof String || held.equals(Opcodes.NULL);
      case Type.LONG -> held.equals(Opcodes.LONG);
      case Type.DOUBLE -> held.equals(Opcodes.DOUBLE);
      case Type.FLOAT -> held.equals(Opcodes.FLOAT);
      default -> held.equals(Opcodes.INTEGER);
    };
  }
}
