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
 * The filters that run before all others, including the user's. They handle objects on which any
 * call has a side effect: a mock records the call, and a lazy association runs SQL. One instance
 * serves one dump.
 */
public final class GuardFilters {
  private final MockDetector mocks = new MockDetector();

  public @Nullable ViewImpl view(Object value, ClassInfo classInfo) {
    ViewImpl view = guardedView(value, classInfo);
    if (view != null
        || !classInfo.isJdkWrapper()
        || !(mocks.mayExist() || LibraryReflection.isPresent(HibernateViews.PROXY))) {
      return view;
    }
    // Collections.unmodifiableList(x) passes every call on to x.
    Object wrapped = WrappedCollections.inside(value);
    return wrapped == null || guardedView(wrapped, ClassInfo.of(wrapped.getClass())) == null
        ? null
        : ViewImpl.instead(wrapped);
  }

  /** Returns the collection inside a JDK wrapper, or the value itself if it is not a wrapper. */
  public static Object unwrapped(Object value, ClassInfo classInfo) {
    Object inside = classInfo.isJdkWrapper() ? WrappedCollections.inside(value) : null;
    return inside instanceof Collection || inside instanceof Map ? inside : value;
  }

  /** Returns whether objects of the class may need a guard even when Mockito is not running. */
  public static boolean suspects(ClassInfo classInfo) {
    return classInfo.isJdkWrapper()
        || isHibernate(classInfo)
        || MockitoInternals.isSubclassMock(classInfo);
  }

  /** Returns whether Mockito is running, so that any object could be an inline mock. */
  public boolean suspectsAll() {
    return mocks.mayExist();
  }

  private static boolean isHibernate(ClassInfo classInfo) {
    return classInfo.has(HibernateViews.PROXY) || classInfo.has(HibernateViews.COLLECTION);
  }

  private @Nullable ViewImpl guardedView(Object value, ClassInfo classInfo) {
    ViewImpl mock = mocks.view(value, classInfo);
    return mock == null && isHibernate(classInfo) ? HibernateViews.view(value) : mock;
  }
}
