package dev.vardump.template.error;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link PropertyPath} leads to.
 *
 * @param value the object, or null if it is null or not known
 * @param known false if the value could be read only by calling application code
 * @param type the value's class or, if the value is not known, the type that its getter declares
 * @param hidden whether a dump would mask the value or leave it out
 * @param itemType the declared type of an {@code Optional}'s content or a collection's items
 * @param guarded a mock or lazy association, which may be dumped but must not be inspected here
 */
record ResolvedValue(
    @Nullable Object value,
    boolean known,
    @Nullable Class<?> type,
    boolean hidden,
    @Nullable Class<?> itemType,
    @Nullable Object guarded) {

  static ResolvedValue of(@Nullable Object value, boolean hidden) {
    return new ResolvedValue(
        value, true, value == null ? null : value.getClass(), hidden, null, null);
  }

  static ResolvedValue unknown(@Nullable Class<?> type, boolean hidden) {
    return new ResolvedValue(null, false, type == Object.class ? null : type, hidden, null, null);
  }

  static ResolvedValue ofGuarded(Object guarded, boolean hidden) {
    return new ResolvedValue(null, false, guarded.getClass(), hidden, null, guarded);
  }

  /** Returns this value with the item type of a declaration such as {@code Optional<User>}. */
  ResolvedValue declaredAs(Type declared) {
    return declared instanceof ParameterizedType generic
            && generic.getActualTypeArguments().length == 1
            && generic.getActualTypeArguments()[0] instanceof Class<?> item
        ? new ResolvedValue(value, known, type, hidden, item, guarded)
        : this;
  }

  boolean isNull() {
    return known && value == null;
  }

  boolean isA(Class<?> supertype) {
    return type != null && supertype.isAssignableFrom(type);
  }
}
