package dev.vardump.assertj;

import dev.vardump.junit.assertion.LookalikeValues;
import dev.vardump.junit.record.Journals;
import java.lang.StackWalker.StackFrame;

/**
 * What this thread has written for the message in hand. AssertJ does not say when one starts, so
 * the values that are asked for from one place in the test count as one message.
 */
final class CurrentMessage {
  private static final ThreadLocal<CurrentMessage> LATEST = new ThreadLocal<>();

  private final int place;
  private final LookalikeValues lookalikes = new LookalikeValues(/* copiesContainers= */ true);

  private CurrentMessage(int place) {
    this.place = place;
  }

  static LookalikeValues lookalikes() {
    // The runs of a parameterized test share their places.
    int test = System.identityHashCode(Journals.current());
    int place =
        StackWalker.getInstance()
            .walk(
                frames ->
                    frames
                        .dropWhile(at -> at.getClassName().startsWith("dev.vardump."))
                        .filter(CurrentMessage::isInTheTest)
                        .mapToInt(at -> at.getMethodName().hashCode() + at.getByteCodeIndex())
                        .reduce(test, (hash, frame) -> 31 * hash + frame));
    CurrentMessage message = LATEST.get();
    if (message == null || message.place != place) {
      message = new CurrentMessage(place);
      LATEST.set(message);
    }
    return message.lookalikes;
  }

  private static boolean isInTheTest(StackFrame frame) {
    String name = frame.getClassName();
    return !name.startsWith("org.assertj.") && !name.startsWith("java.");
  }
}
