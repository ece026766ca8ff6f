package dev.vardump.junit.report.collect;

import dev.vardump.reflect.LibraryReflection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The exception that a test failed with, and the facts by which the index groups it with others.
 *
 * @param root the root cause of {@code thrown}
 * @param origin the line that threw the root cause, outside the JDK and the test libraries
 * @param testLines for a failed assertion, the test's own lines that led to it, innermost first. A
 *     shared helper's assertion may fail for a different reason in each test that calls it.
 */
public record FailureCause(
    Throwable thrown,
    Throwable root,
    @Nullable StackTraceElement origin,
    List<StackTraceElement> testLines) {
  /** Returns the exception's message, or null if it has none or {@code getMessage} throws. */
  public static @Nullable String messageOf(Throwable thrown) {
    return LibraryReflection.attempt(thrown::getMessage) instanceof String message ? message : null;
  }

  /**
   * Returns a key that is equal for the same exception type, message and lines. It is not masked.
   */
  public String groupingKey() {
    return root.getClass().getName() + "\n" + messageOf(root) + "\n" + location() + testLines;
  }

  /** Returns a location such as {@code Checks.java:12, from OrderTest.java:31}, if one is known. */
  public String location() {
    String thrownAt = origin == null ? "" : fileAndLine(origin);
    String calledAt = testLines.isEmpty() ? "" : fileAndLine(testLines.get(testLines.size() - 1));
    return calledAt.isEmpty() || calledAt.equals(thrownAt)
        ? thrownAt
        : thrownAt + ", from " + calledAt;
  }

  private static String fileAndLine(StackTraceElement frame) {
    return frame.getFileName() + ":" + frame.getLineNumber();
  }
}
