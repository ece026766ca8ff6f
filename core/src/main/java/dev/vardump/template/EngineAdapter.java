package dev.vardump.template;

import dev.vardump.filter.Filter;
import dev.vardump.reflect.PropertyAccessors;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Describes how one template engine exposes Java objects to its templates. */
public interface EngineAdapter {
  /**
   * Returns the filter for the engine's own objects. Equal filters must be returned each time, so
   * that class plans can be cached.
   */
  Filter filter();

  /**
   * Returns what a template can read on an object of this class, keyed by what it must write:
   * {@code total}, or {@code total()} for a method.
   */
  default Map<String, Member> properties(Class<?> type) {
    return PropertyAccessors.of(type);
  }

  /** Returns the object that determines {@link #properties}, for use as a cache key. */
  default Object introspectionKey() {
    return this;
  }

  /** Whether a template may call this public method. */
  default boolean mayCall(Class<?> type, Method method) {
    return true;
  }

  /** Returns the Java object behind a variable's value, or a view if the value must not be read. */
  @Nullable Object unwrap(Object value);

  /** Returns what to capture for a Java object, so that no more is shown than the engine allows. */
  default @Nullable Object wrap(Object object) {
    return object;
  }
}
