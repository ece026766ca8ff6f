package dev.vardump.junit.mockito;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads the two things that Mockito's public API does not give. If another version of Mockito has
 * other internals, each method returns an empty result, and the report leaves that detail out.
 */
final class MockitoInternals {
  private static final String EQUALS_MATCHER = "org.mockito.internal.matchers.Equals";

  /** A class whose static methods are mocked, and the {@code Invocation}s that it got. */
  record StaticMock(Class<?> type, List<Object> invocations) {}

  private interface Read<T> {
    T get() throws ReflectiveOperationException;
  }

  private MockitoInternals() {}

  /** Returns the value that a stub's matcher compares with {@code equals}, as a list of one. */
  static Optional<List<@Nullable Object>> wantedValueOf(Object matcher) {
    return tryRead(
        () -> {
          Class<?> type = Class.forName(EQUALS_MATCHER, false, matcher.getClass().getClassLoader());
          return Collections.singletonList(field(type.cast(matcher), "wanted"));
        });
  }

  /**
   * Reads a {@code MockedStatic}. The public {@code mockingDetails} knows a static mock only on the
   * thread that made it, and only until it is closed.
   */
  static Optional<StaticMock> staticMockOf(Object mockedStatic) {
    return tryRead(
        () -> {
          Object control = field(mockedStatic, "control");
          Object container = call(field(control, "handler"), "getInvocationContainer");
          return new StaticMock(
              (Class<?>) field(control, "type"),
              List.copyOf((Collection<?>) call(container, "getInvocations")));
        });
  }

  private static <T> Optional<T> tryRead(Read<T> read) {
    try {
      return Optional.of(read.get());
    } catch (ReflectiveOperationException | RuntimeException otherInternals) {
      return Optional.empty();
    }
  }

  private static Object field(Object holder, String name) throws ReflectiveOperationException {
    for (Class<?> type = holder.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          field.setAccessible(true);
          return field.get(holder);
        }
      }
    }
    throw new NoSuchFieldException(name);
  }

  private static Object call(Object target, String name) throws ReflectiveOperationException {
    Method method = target.getClass().getMethod(name);
    method.setAccessible(true);
    return method.invoke(target);
  }
}
