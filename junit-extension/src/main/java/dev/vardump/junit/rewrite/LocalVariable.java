package dev.vardump.junit.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A named slot of a method's frame. Each is created once, so instances are compared by identity.
 */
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

  /**
   * Returns the variables that the programmer wrote, by slot, which is the order of their
   * declarations.
   */
  static List<LocalVariable> allOf(MethodNode method) {
    List<LocalVariable> all = new ArrayList<>();
    for (LocalVariableNode local : method.localVariables) {
      String name = KotlinDebugInfo.sourceName(local.name);
      if (name != null) {
        int position = all.size();
        while (position > 0 && all.get(position - 1).slot > local.index) {
          position--;
        }
        all.add(position, new LocalVariable(name, local, method));
      }
    }
    return all;
  }

  /**
   * Whether the variable is in scope at an instruction, and the verifier's type for its slot
   * matches.
   */
  boolean canBeLoaded(int index, List<Object> slots) {
    if (index < start || index >= end || slot >= slots.size()) {
      return false;
    }
    Object slotType = slots.get(slot);
    return switch (type.getSort()) {
      case Type.OBJECT, Type.ARRAY -> slotType instanceof String || slotType.equals(Opcodes.NULL);
      case Type.LONG -> slotType.equals(Opcodes.LONG);
      case Type.DOUBLE -> slotType.equals(Opcodes.DOUBLE);
      case Type.FLOAT -> slotType.equals(Opcodes.FLOAT);
      default -> slotType.equals(Opcodes.INTEGER);
    };
  }
}
