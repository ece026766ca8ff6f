package dev.vardump.junit.report;

import dev.vardump.reflect.LibraryReflection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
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
  private static final int LONGEST_MESSAGE = 20_000;
  private static final int MOST_LINKS = 12;
  private static final int MOST_FRAMES = 200;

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

  /** As a stack trace starts. */
  static String describe(Throwable link, UnaryOperator<String> masking) {
    String message = messageOf(link);
    if (message == null) {
      return link.getClass().getName();
    }
    // It is masked first, since a cut could leave half of a secret.
    String masked =
        masking.apply(message.substring(0, Math.min(message.length(), 2 * LONGEST_MESSAGE)));
    return link.getClass().getName()
        + ": "
        + (masked.length() > LONGEST_MESSAGE
            ? masked.substring(0, LONGEST_MESSAGE) + "..."
            : masked);
  }

  String trace(UnaryOperator<String> masking) {
    List<String> lines = new ArrayList<>();
    addTrace(thrown, "", Collections.newSetFromMap(new IdentityHashMap<>()), masking, lines);
    return String.join("\n", lines);
  }

  private static void addTrace(
      Throwable link,
      String lead,
      Set<Throwable> met,
      UnaryOperator<String> masking,
      List<String> lines) {
    if (met.size() == MOST_LINKS || !met.add(link)) {
      return;
    }
    lines.add(lead.isEmpty() ? link.getClass().getName() : lead + describe(link, masking));
    StackTraceElement[] frames = link.getStackTrace();
    for (int i = 0; i < Math.min(frames.length, MOST_FRAMES); i++) {
      lines.add("    at " + frames[i]);
    }
    if (frames.length > MOST_FRAMES) {
      lines.add("    ... " + (frames.length - MOST_FRAMES) + " more");
    }
    for (Throwable suppressed : link.getSuppressed()) {
      addTrace(suppressed, "Suppressed: ", met, masking, lines);
    }
    Throwable cause = link.getCause();
    if (cause != null) {
      addTrace(cause, "Caused by: ", met, masking, lines);
    }
  }
}
