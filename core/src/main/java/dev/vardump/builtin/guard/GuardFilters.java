package dev.vardump.builtin.guard;

import dev.vardump.builtin.host.MockitoInternals;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import dev.vardump.type.WrappedCollections;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Asked before every other filter, the user's included, about objects on which any call would be a
 * change: a mock records it, and a lazy association runs SQL. One instance serves one dump.
 */
public final class GuardFilters {
  private final MockDetector mocks = new MockDetector();

  public @Nullable ViewImpl view(Object value, ClassInfo facts) {
    ViewImpl shape = direct(value, facts);
    if (shape != null
        || !facts.isJdkWrapper()
        || !(mocks.mayExist() || LibraryReflection.isPresent(HibernateViews.PROXY))) {
      return shape;
    }
    // Collections.unmodifiableList(x) passes every call on to x.
    Object wrapped = WrappedCollections.inside(value);
    return wrapped == null || direct(wrapped, ClassInfo.of(wrapped.getClass())) == null
        ? null
        : ViewImpl.instead(wrapped);
  }

  /** The collection behind one of the JDK's wrappers, or else the value itself. */
  public static Object unwrapped(Object value, ClassInfo facts) {
    Object inside = facts.isJdkWrapper() ? WrappedCollections.inside(value) : null;
    return inside instanceof Collection || inside instanceof Map ? inside : value;
  }

  /** Whether the class itself gives cause to ask about its objects. */
  public static boolean suspects(ClassInfo facts) {
    return facts.isJdkWrapper() || isHibernate(facts) || MockitoInternals.isSubclassMock(facts);
  }

  /** Whether Mockito is running, so that any object could be an inline mock. */
  public boolean suspectsAll() {
    return mocks.mayExist();
  }

  private static boolean isHibernate(ClassInfo facts) {
    return facts.has(HibernateViews.PROXY) || facts.has(HibernateViews.COLLECTION);
  }

  private @Nullable ViewImpl direct(Object value, ClassInfo facts) {
    ViewImpl mock = mocks.view(value, facts);
    return mock == null && isHibernate(facts) ? HibernateViews.view(value) : mock;
  }
}
