package dev.vardump.host.report;

import dev.vardump.builtin.jdk.Exceptions;
import dev.vardump.filter.shape.Shape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;

/** How a report shows exceptions: by what they say, and not by where, which the host prints. */
final class ShownExceptions {
  private static final int DEEPEST_CAUSE = 12;
  private static final String MOCKITOS_FRAMES = "unfilteredStackTrace";

  private final Predicate<Object> isFrameworks;
  private final Set<String> messages = new HashSet<>();

  /** What a wrapper's message has before it quotes its cause, which is shown beside it. */
  private final IdentityHashMap<Throwable, String> ownWords = new IdentityHashMap<>();

  ShownExceptions(Predicate<Object> isFrameworks) {
    this.isFrameworks = isFrameworks;
  }

  /** Notes what the test threw, and returns it with the causes that are worth showing. */
  List<Throwable> note(Throwable thrown) {
    List<Throwable> chain = new ArrayList<>();
    for (Throwable link = thrown;
        link != null
            && chain.size() < DEEPEST_CAUSE
            && (chain.isEmpty() || !isFrameworks.test(link));
        link = link.getCause()) {
      chain.add(link);
    }
    for (int i = 0; i < chain.size(); i++) {
      String message = String.valueOf(chain.get(i).getMessage());
      messages.add(message);
      Throwable cause = i + 1 < chain.size() ? chain.get(i + 1) : null;
      String quoted = cause == null ? null : cause.getClass().getName() + ": " + cause.getMessage();
      if (quoted != null && message.endsWith(quoted)) {
        String own = message.substring(0, message.length() - quoted.length());
        ownWords.put(chain.get(i), own.isEmpty() ? "" : own + "...");
        messages.add(own + "...");
      }
    }
    return chain;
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
    String own = ownWords.get(thrown);
    if (own != null) {
      shape = own.isEmpty() ? shape.withoutField("message") : shape.withField("message", own);
    }
    Throwable cause = thrown.getCause();
    return cause != null && isFrameworks.test(cause) ? shape.withoutField("cause") : shape;
  }
}
