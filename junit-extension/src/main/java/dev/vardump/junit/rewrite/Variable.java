package dev.vardump.junit.rewrite;

import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A named slot of a method's frame. */
record Variable(String name, int slot, Type type) {
  /** Whether the verifier, knowing these types for the slots, lets the variable be loaded. */
  boolean isSetIn(List<Object> slots) {
    Object held = slot < slots.size() ? slots.get(slot) : Opcodes.TOP;
    return switch (type.getSort()) {
      case Type.OBJECT, Type.ARRAY -> held instanceof String || held.equals(Opcodes.NULL);
      case Type.LONG -> held.equals(Opcodes.LONG);
      case Type.DOUBLE -> held.equals(Opcodes.DOUBLE);
      case Type.FLOAT -> held.equals(Opcodes.FLOAT);
      default -> held.equals(Opcodes.INTEGER);
    };
  }
}
