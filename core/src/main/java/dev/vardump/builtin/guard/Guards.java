package dev.vardump.builtin.guard;

import dev.vardump.filter.shape.Shape;
import dev.vardump.reflect.ByName;
import dev.vardump.reflect.ClassFacts;
import dev.vardump.type.WrappedCollections;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Asked before every other filter, the user's included, about objects on which any call would be a
 * change: a mock records it, and a lazy association runs SQL. One instance serves one dump.
 */
public final class Guards {
  private final Mocks mocks = new Mocks();

  public @Nullable Shape view(Object value, ClassFacts facts) {
    Shape shape = direct(value, facts);
    if (shape != null
        || !facts.isJdkWrapper()
        || !(mocks.mayExist() || ByName.isPresent(HibernateObjects.PROXY))) {
      return shape;
    }
    // Collections.unmodifiableList(x) passes every call on to x.
    Object wrapped = WrappedCollections.inside(value);
    return wrapped == null || direct(wrapped, ClassFacts.of(wrapped.getClass())) == null
        ? null
        : Shape.instead(wrapped);
  }

  /** The collection behind one of the JDK's wrappers, or else the value itself. */
  public static Object unwrapped(Object value, ClassFacts facts) {
    Object inside = facts.isJdkWrapper() ? WrappedCollections.inside(value) : null;
    return inside instanceof Collection || inside instanceof Map ? inside : value;
  }

  /** Whether the class itself gives cause to ask about its objects. */
  public static boolean suspects(ClassFacts facts) {
    return facts.isJdkWrapper() || isHibernate(facts) || facts.has(Mocks.SUBCLASS_MOCK);
  }

  /** Whether Mockito is running, so that any object could be an inline mock. */
  public boolean suspectsAll() {
    return mocks.mayExist();
  }

  private static boolean isHibernate(ClassFacts facts) {
    return facts.has(HibernateObjects.PROXY) || facts.has(HibernateObjects.COLLECTION);
  }

  private @Nullable Shape direct(Object value, ClassFacts facts) {
    Shape mock = mocks.view(value, facts);
    return mock == null && isHibernate(facts) ? HibernateObjects.view(value) : mock;
  }
}
