package dev.vardump.template;

import dev.vardump.filter.Filter;
import dev.vardump.reflect.PropertyAccessors;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one template engine makes of Java objects. */
public interface EngineAdapter {
  /** Shows the engine's own objects. The same one comes each time, so its plans are kept. */
  Filter filter();

  /**
   * What a template can read on an object of this class, by the name that it writes: {@code total},
   * or {@code total()} if it must call a method.
   */
  default Map<String, Member> properties(Class<?> type) {
    return PropertyAccessors.of(type);
  }

  /** What decides the {@link #properties}, so that they need not be asked for again. */
  default Object introspection() {
    return this;
  }

  /** Whether a template may call this public method. */
  default boolean mayCall(Class<?> type, Method method) {
    return true;
  }

  /** The Java object behind a variable's value. A view stands for one that must not be read. */
  @Nullable Object unwrap(Object value);

  /** What to capture for a Java object, so as to show no more of it than a dump of it would. */
  default @Nullable Object wrap(Object object) {
    return object;
  }
}
