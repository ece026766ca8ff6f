package dev.vardump.host.template;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Reaches into a host where its API would change or hide what a dump is to show. The hosts are open
 * modules, so this needs no JVM flag. Each use is pinned by a test against the real host.
 */
public final class Internals {
  private Internals() {}

  /** Whether the object is of a class that is not public, or of a subclass of it. */
  public static boolean is(Object object, String className) {
    return lineage(object).stream().anyMatch(type -> type.getName().equals(className));
  }

  public static @Nullable Object field(Object owner, String name) {
    try {
      for (Class<?> type : lineage(owner)) {
        for (Field field : type.getDeclaredFields()) {
          if (field.getName().equals(name) && field.trySetAccessible()) {
            return field.get(owner);
          }
        }
      }
      throw new NoSuchFieldException(name);
    } catch (NoSuchFieldException | IllegalAccessException unreachable) {
      throw unsupported(owner, name, unreachable);
    }
  }

  public static @Nullable Object call(Object owner, String name, Object argument)
      throws InvocationTargetException {
    try {
      for (Class<?> type : lineage(owner)) {
        for (Method method : type.getDeclaredMethods()) {
          if (method.getName().equals(name)
              && method.getParameterCount() == 1
              && method.trySetAccessible()) {
            return method.invoke(owner, argument);
          }
        }
      }
      throw new NoSuchMethodException(name);
    } catch (NoSuchMethodException | IllegalAccessException unreachable) {
      throw unsupported(owner, name, unreachable);
    }
  }

  /** Superclasses first, so that a member of the host's is found before an application's own. */
  private static Deque<Class<?>> lineage(Object object) {
    Deque<Class<?>> lineage = new ArrayDeque<>();
    for (Class<?> type = object.getClass(); type != Object.class; type = type.getSuperclass()) {
      lineage.addFirst(type);
    }
    return lineage;
  }

  private static IllegalStateException unsupported(Object owner, String member, Exception cause) {
    return new IllegalStateException(
        "Vardump cannot reach "
            + owner.getClass().getName()
            + "."
            + member
            + ". Use a version of the template engine that Vardump's documentation names.",
        cause);
  }
}
