package dev.vardump.junit.agent;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * An exception looks up its lines when it is first asked for them, and finds none in a class that
 * has been replaced since. JUnit may have run a test's initializers before it calls any extension,
 * so the exceptions in its fields are asked first.
 */
public final class StackTracePreloader {
  private StackTracePreloader() {}

  /** The instances are those that JUnit has made so far, if any. */
  public static void resolve(Class<?> test, List<Object> instances) {
    // Reading a static field would initialize a class that JUnit has not.
    if (!instances.isEmpty() || hasStaticExtension(test)) {
      resolveFields(test, test);
    }
    for (Object instance : instances) {
      resolveFields(instance.getClass(), instance);
    }
  }

  private static boolean hasStaticExtension(Class<?> test) {
    for (Field field : test.getDeclaredFields()) {
      if (Modifier.isStatic(field.getModifiers())
          && field.isAnnotationPresent(RegisterExtension.class)) {
        return true;
      }
    }
    return false;
  }

  private static void resolveFields(Class<?> start, Object holder) {
    for (Class<?> type = start; type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (Throwable.class.isAssignableFrom(field.getType())
            && Modifier.isStatic(field.getModifiers()) == holder instanceof Class
            && field.trySetAccessible()) {
          resolveField(field, holder);
        }
      }
    }
  }

  private static void resolveField(Field field, Object holder) {
    try {
      if (field.get(holder) instanceof Throwable made) {
        var unused = made.getStackTrace();
      }
    } catch (IllegalAccessException wasMadeAccessible) {
      throw new AssertionError(wasMadeAccessible);
    }
  }
}
