package dev.vardump.junit.report.collect;

import dev.vardump.reflect.LibraryReflection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a test failed with.
 *
 * @param root the exception at the bottom of it, which other tests may have failed with too
 * @param origin the line that threw that one, outside the JDK and the test libraries
 * @param testLines for a failed assertion, the test's own lines that led to it, innermost first. A
 *     shared helper's assertion may fail for a different reason in each test that calls it.
 */
public record FailureCause(
    Throwable thrown,
    Throwable root,
    @Nullable StackTraceElement origin,
    List<StackTraceElement> testLines) {
  /** Null also if asking for it throws, which must not cost the report. */
  public static @Nullable String messageOf(Throwable thrown) {
    return LibraryReflection.attempt(thrown::getMessage) instanceof String message ? message : null;
  }

  /** The same for failures with the same exception, message and line. It is not masked. */
  public String identity() {
    return root.getClass().getName() + "\n" + messageOf(root) + "\n" + where() + testLines;
  }

  public String where() {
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
