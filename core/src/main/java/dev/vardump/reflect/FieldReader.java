package dev.vardump.reflect;

import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.ViewImpl;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/**
 * Reads one field.
 *
 * @param handle used instead of {@code field} if reflection cannot list the class's fields
 * @param placeholder shown if neither can read the field
 */
public record FieldReader(
    FieldInfo info,
    Class<?> type,
    boolean synthetic,
    @Nullable Field field,
    @Nullable MethodHandle handle,
    @Nullable ViewImpl placeholder) {

  public FieldValue read(Object owner) {
    return new FieldValue(info, value(owner));
  }

  public @Nullable Object value(Object owner) {
    try {
      if (field != null) {
        return field.get(owner);
      }
      if (handle != null) {
        return info.isStatic() ? handle.invoke() : handle.invoke(owner);
      }
      return placeholder;
    } catch (Throwable thrown) {
      return ViewImpl.failure(thrown);
    }
  }

  public FieldReader labelled(String label) {
    return as(
        new FieldInfo(
            info.name(),
            label,
            info.owner(),
            info.secrecy(),
            info.isFinal(),
            info.isStatic(),
            info.mayCache()));
  }

  FieldReader as(FieldInfo renamed) {
    return new FieldReader(renamed, type, synthetic, field, handle, placeholder);
  }
}
