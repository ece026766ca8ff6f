package dev.vardump.builtin;

import dev.vardump.filter.shape.Member;
import dev.vardump.filter.shape.Shape;
import dev.vardump.filter.shape.Slot;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/**
 * Reads one field.
 *
 * @param handle stands in for {@code field} where reflection refuses the class
 * @param excuse what is shown where neither can read it
 */
record FieldReader(
    Slot slot,
    Class<?> type,
    boolean synthetic,
    @Nullable Field field,
    @Nullable MethodHandle handle,
    @Nullable Shape excuse) {

  Member read(Object owner) {
    try {
      if (field != null) {
        return new Member(slot, field.get(owner));
      }
      if (handle != null) {
        return new Member(slot, slot.isStatic() ? handle.invoke() : handle.invoke(owner));
      }
      return new Member(slot, excuse);
    } catch (Throwable thrown) {
      return new Member(slot, Shape.failure(thrown));
    }
  }

  FieldReader labelled(String label) {
    Slot renamed =
        new Slot(slot.name(), label, slot.owner(), slot.secrecy(), slot.isFinal(), slot.isStatic());
    return new FieldReader(renamed, type, synthetic, field, handle, excuse);
  }
}
