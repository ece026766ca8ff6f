package dev.vardump.host.report;

import dev.vardump.builtin.jdk.Exceptions;
import dev.vardump.filter.shape.Shape;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** How a report shows exceptions: by what they say, and not by where, which the host prints. */
final class ShownExceptions {
  private static final int DEEPEST_CAUSE = 1000;
  private static final String MOCKITOS_FRAMES = "unfilteredStackTrace";

  private final Predicate<Object> isFrameworks;
  private final Set<String> messages = new HashSet<>();

  ShownExceptions(Predicate<Object> isFrameworks) {
    this.isFrameworks = isFrameworks;
  }

  /** The root cause, if it would be lost beneath two or more wrappers. A cycle has none. */
  @Nullable Throwable buriedRootOf(Throwable thrown) {
    Set<Throwable> met = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Throwable link = thrown; met.size() < DEEPEST_CAUSE && met.add(link); ) {
      Throwable cause = link.getCause();
      if (cause == null || isFrameworks.test(cause)) {
        return met.size() > 2 ? link : null;
      }
      link = cause;
    }
    return null;
  }

  boolean hasMessage(String text) {
    return messages.contains(text);
  }

  Shape shapeOf(Throwable thrown) {
    Shape shape = Shape.STANDARD.withoutField(Exceptions.FRAMES).withoutField(MOCKITOS_FRAMES);
    if (thrown instanceof TimeoutException) {
      // It is the interrupt that ended the test.
      shape = shape.withoutField("suppressed");
    }
    Throwable cause = thrown.getCause();
    if (cause != null && isFrameworks.test(cause)) {
      shape = shape.withoutField("cause");
      cause = null;
    }
    String message = Objects.toString(FailureCause.messageOf(thrown), "");
    messages.add(message);
    String quoted =
        cause == null ? null : cause.getClass().getName() + ": " + FailureCause.messageOf(cause);
    if (quoted == null || !message.endsWith(quoted)) {
      return shape;
    }
    // A wrapper's message often ends with its cause's, which is shown beside it.
    String own = message.substring(0, message.length() - quoted.length());
    messages.add(own + "...");
    return own.isEmpty() ? shape.withoutField("message") : shape.withField("message", own + "...");
  }
}
