package dev.vardump.junit.agent;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Resolves the stack traces of the exceptions in a test's fields before its class is retransformed.
 * An exception looks up its line numbers on first use, and finds none in a class that has been
 * replaced since. JUnit may have run the test's initializers before it calls any extension.
 */
public final class StackTracePreloader {
  private StackTracePreloader() {}

  /** The instances are the test instances that JUnit has created so far, if any. */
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
      if (field.get(holder) instanceof Throwable exception) {
        var unused = exception.getStackTrace();
      }
    } catch (IllegalAccessException impossible) {
      throw new AssertionError(impossible);
    }
  }
}
