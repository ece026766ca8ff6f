package dev.vardump.type;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Caches a value that is computed once for each class.
 *
 * <p>A {@link ClassValue} lets the user's class loaders be collected, but a value stored on a JDK
 * class would keep Vardump's own loader alive. So classes that outlive Vardump are cached in an
 * ordinary map.
 */
public abstract class ClassCache<T> {
  private final Map<Class<?>, T> permanent = new ConcurrentHashMap<>();
  private final ClassValue<T> unloadable =
      new ClassValue<>() {
        @Override
        protected T computeValue(Class<?> type) {
          return compute(type);
        }
      };

  protected abstract T compute(Class<?> type);

  public final T get(Class<?> type) {
    T known = permanent.get(type);
    if (known != null) {
      return known;
    }
    if (!outlivesVardump(type)) {
      return unloadable.get(type);
    }
    T computed = compute(type);
    T raced = permanent.putIfAbsent(type, computed);
    return raced == null ? computed : raced;
  }

  private static boolean outlivesVardump(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    for (ClassLoader own = ClassCache.class.getClassLoader(); own != null; own = own.getParent()) {
      if (own == loader) {
        return !type.isHidden();
      }
    }
    return loader == null;
  }
}
