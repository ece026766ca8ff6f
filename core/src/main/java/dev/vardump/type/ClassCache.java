package dev.vardump.type;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Something worked out once for each class.
 *
 * <p>A {@link ClassValue} alone would let the user's loaders go, but a value stored on a JDK class
 * would pin Vardump's own loader. So classes that outlive Vardump go in a plain map.
 */
public abstract class ClassCache<T> {
  private final Map<Class<?>, T> lasting = new ConcurrentHashMap<>();
  private final ClassValue<T> unloadable =
      new ClassValue<>() {
        @Override
        protected T computeValue(Class<?> type) {
          return compute(type);
        }
      };

  protected abstract T compute(Class<?> type);

  public final T get(Class<?> type) {
    T known = lasting.get(type);
    if (known != null) {
      return known;
    }
    if (!outlivesVardump(type)) {
      return unloadable.get(type);
    }
    T computed = compute(type);
    T raced = lasting.putIfAbsent(type, computed);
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
