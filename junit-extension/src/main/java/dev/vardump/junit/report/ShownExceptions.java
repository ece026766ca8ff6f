package dev.vardump.junit.report;

import dev.vardump.builtin.jdk.ExceptionViews;
import dev.vardump.filter.shape.ViewImpl;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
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
  private final KnownSecrets secrets;
  private final Set<String> messages = new HashSet<>();
  private final Map<String, String> shownAs = new HashMap<>();

  ShownExceptions(Predicate<Object> isFrameworks, KnownSecrets secrets) {
    this.isFrameworks = isFrameworks;
    this.secrets = secrets;
  }

  /**
   * Notes the messages of what the test threw, since a row that holds one is read before it.
   * Returns the root cause, if that would be lost beneath two or more wrappers. A cycle has none.
   */
  @Nullable Throwable note(Throwable thrown) {
    Set<Throwable> met = Collections.newSetFromMap(new IdentityHashMap<>());
    Throwable root = null;
    int wrappers = 0;
    for (Throwable link = thrown; link != null && met.size() < DEEPEST_CAUSE && met.add(link); ) {
      noteMessageOf(link);
      Throwable cause = link.getCause();
      if (root == null && (cause == null || isFrameworks.test(cause))) {
        root = link;
        wrappers = met.size() - 1;
      }
      link = cause;
    }
    return wrappers >= 2 ? root : null;
  }

  private String noteMessageOf(Throwable thrown) {
    String message = Objects.toString(FailureCause.messageOf(thrown), "");
    messages.add(message);
    return message;
  }

  boolean hasMessage(String text) {
    return messages.contains(text);
  }

  /** A message, without the secrets that are known so far. */
  String show(String message) {
    String masked = secrets.maskKnown(message);
    shownAs.put(message, masked);
    return masked;
  }

  /** Whether the messages shown since the last call spell out a secret that is known by now. */
  boolean hasShownSecret() {
    boolean shown =
        shownAs.entrySet().stream()
            .anyMatch(message -> !secrets.maskKnown(message.getKey()).equals(message.getValue()));
    shownAs.clear();
    return shown;
  }

  ViewImpl shapeOf(Throwable thrown) {
    ViewImpl shape =
        ViewImpl.STANDARD.withoutField(ExceptionViews.FRAMES).withoutField(MOCKITOS_FRAMES);
    if (thrown instanceof TimeoutException) {
      // It is the interrupt that ended the test.
      shape = shape.withoutField("suppressed");
    }
    Throwable cause = thrown.getCause();
    if (cause != null && isFrameworks.test(cause)) {
      shape = shape.withoutField("cause");
      cause = null;
    }
    String message = noteMessageOf(thrown);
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
