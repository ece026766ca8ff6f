package dev.vardump.config;

import dev.vardump.filter.Filter;
import dev.vardump.reflect.LibraryReflection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Detects that the application's classes were reloaded, as in a DevTools restart. A filter created
 * before the reload matches none of the new objects, so the values that it masked would be shown.
 */
final class ClassReloadDetector {
  private static final Set<Class<?>> WATCHED = new CopyOnWriteArraySet<>();
  private static final AtomicInteger RELOADS = new AtomicInteger();

  private ClassReloadDetector() {}

  /** Watches the classes of filters that were loaded by name, and so can be loaded again. */
  static void watch(List<Filter> filters) {
    for (Filter filter : filters) {
      // A lambda's class cannot be loaded by name, so its nest host is watched instead.
      WATCHED.add(filter.getClass().getNestHost());
      if (FilterList.hasType(filter)) {
        WATCHED.add(filter.type());
      }
    }
  }

  /**
   * Returns the number of reloads so far. After a new reload, the configuration and the filters are
   * read again.
   */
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

  /**
   * Returns whether the loader is the type's own or one of its parents. A pool thread often has the
   * parent loader, whose unused copies of the classes do not indicate a reload.
   */
  private static boolean descendsFrom(Class<?> type, ClassLoader loader) {
    for (ClassLoader each = type.getClassLoader(); each != null; each = each.getParent()) {
      if (each == loader) {
        return true;
      }
    }
    return false;
  }
}
