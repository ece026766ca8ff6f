package dev.vardump.config;

import dev.vardump.filter.Filter;
import dev.vardump.reflect.LibraryReflection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Notices that the application's classes were loaded anew, as in a DevTools restart. A filter made
 * before that matches none of the new objects, so what it masked would be shown.
 */
final class ClassReloadDetector {
  private static final Set<Class<?>> WATCHED = new CopyOnWriteArraySet<>();
  private static final AtomicInteger RELOADS = new AtomicInteger();

  private ClassReloadDetector() {}

  /** Watches filters that were found by name, and so can be found again. */
  static void watch(List<Filter> filters) {
    for (Filter filter : filters) {
      // A lambda's own class has no name to be found by.
      WATCHED.add(filter.getClass().getNestHost());
      if (FilterList.hasType(filter)) {
        WATCHED.add(filter.type());
      }
    }
  }

  /** The reloads so far. A new one makes the configuration and the filters be read again. */
  static int count() {
    if (!WATCHED.isEmpty() && anyIsReplacedIn(Thread.currentThread().getContextClassLoader())) {
      WATCHED.clear();
      FilterList.forgetRegistered();
      Configuration.forget();
      return RELOADS.incrementAndGet();
    }
    return RELOADS.get();
  }

  private static boolean anyIsReplacedIn(@Nullable ClassLoader loader) {
    for (Class<?> type : WATCHED) {
      if (loader != null && type.getClassLoader() != null && !descendsFrom(type, loader)) {
        Class<?> current = LibraryReflection.load(type.getName(), loader);
        if (current != null && current != type) {
          return true;
        }
      }
    }
    return false;
  }

  /** A pool's thread has the parent loader, whose own copies of the classes nobody uses. */
  private static boolean descendsFrom(Class<?> type, ClassLoader loader) {
    for (ClassLoader each = type.getClassLoader(); each != null; each = each.getParent()) {
      if (each == loader) {
        return true;
      }
    }
    return false;
  }
}
