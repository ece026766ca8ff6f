package dev.vardump.reflect;

import dev.vardump.filter.shape.ViewImpl;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Calls libraries that are not dependencies, by the names of their types and members. */
public final class LibraryReflection {
  private static final Map<@Nullable ClassLoader, Map<String, Boolean>> PRESENT =
      Collections.synchronizedMap(new WeakHashMap<>());

  private LibraryReflection() {}

  /** Calls a no-argument method that a public supertype of the target declares. */
  public static @Nullable Object call(Object target, String supertype, String method) {
    return invoke(find(ClassInfo.supertype(target, supertype), method), target);
  }

  /** Like {@link #call}, for a method that never returns null. */
  public static <T> T call(Object target, String supertype, String method, Class<T> result) {
    return result.cast(Objects.requireNonNull(call(target, supertype, method), method));
  }

  public static boolean exists(Object target, String supertype, String method) {
    return Arrays.stream(ClassInfo.supertype(target, supertype).getMethods())
        .anyMatch(each -> each.getName().equals(method) && each.getParameterCount() == 0);
  }

  public static Method find(Class<?> type, String method, Class<?>... parameters) {
    try {
      return type.getMethod(method, parameters);
    } catch (NoSuchMethodException otherVersion) {
      throw new LinkageError(type.getName() + " has no method " + method, otherVersion);
    }
  }

  /** Calls a method. An unchecked exception is rethrown as it is, and any other is wrapped. */
  public static @Nullable Object invoke(
      Method method, @Nullable Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException wrapped) {
      if (wrapped.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      throw new IllegalStateException(method.getName() + " failed", wrapped);
    } catch (IllegalAccessException closed) {
      throw new LinkageError(closed.getMessage(), closed);
    }
  }

  /** Returns the value of a field, or null if there is no such field or it cannot be read. */
  public static @Nullable Object field(@Nullable Object owner, String name) {
    return owner == null ? null : fieldOr(owner, name, null);
  }

  /** Returns the value of a field, or a view that says "not read" where null would be false. */
  public static @Nullable Object fieldOrUnread(Object owner, String name) {
    return fieldOr(owner, name, ViewImpl.unread("not read"));
  }

  private static @Nullable Object fieldOr(Object owner, String name, @Nullable Object fallback) {
    FieldLayout layout = ClassInfo.of(owner.getClass()).layout();
    for (List<FieldReader> readers : List.of(layout.instance, layout.synthetic)) {
      for (FieldReader reader : readers) {
        if (reader.info().name().equals(name)) {
          return reader.value(owner);
        }
      }
    }
    return fallback;
  }

  /** Returns the result of a read, or a view of its exception, so that the rest is still shown. */
  public static @Nullable Object attempt(Callable<? extends @Nullable Object> read) {
    try {
      return read.call();
    } catch (Throwable thrown) {
      return ViewImpl.failure(thrown);
    }
  }

  /**
   * Loads a class without initialising it, from the context class loader or else from Vardump's
   * own.
   */
  public static @Nullable Class<?> load(String name) {
    Class<?> found = load(name, Thread.currentThread().getContextClassLoader());
    return found != null ? found : load(name, LibraryReflection.class.getClassLoader());
  }

  /**
   * Returns whether {@link #load(String)} would find a class. A failed search is slow, so the
   * answer is cached for each loader.
   */
  public static boolean isPresent(String name) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    Map<String, Boolean> known = PRESENT.get(context);
    if (known == null) {
      known = new ConcurrentHashMap<>();
      PRESENT.put(context, known);
    }
    Boolean present = known.get(name);
    if (present == null) {
      present = load(name) != null;
      known.put(name, present);
    }
    return present;
  }

  public static @Nullable Class<?> load(String name, @Nullable ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException | LinkageError absent) {
      return null;
    }
  }
}
