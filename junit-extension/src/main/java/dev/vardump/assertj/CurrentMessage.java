package dev.vardump.assertj;

import dev.vardump.Dumper;
import dev.vardump.junit.assertion.MessageValueFormatter;
import dev.vardump.junit.record.Journals;
import java.lang.StackWalker.StackFrame;

/**
 * The message that AssertJ is writing on this thread. AssertJ does not say when a message starts,
 * so the values that it asks for from one place in the test count as one message.
 */
final class CurrentMessage {
  private static final ThreadLocal<CurrentMessage> LATEST = new ThreadLocal<>();

  final MessageValueFormatter values;

  /** Whether the last thing written was a map entry with a secret key. */
  boolean afterSecretEntry;

  private final int callSite;

  private CurrentMessage(int callSite, Dumper dumper) {
    this.callSite = callSite;
    values = new MessageValueFormatter(dumper, /* copiesContainers= */ true);
  }

  static CurrentMessage of(Dumper dumper) {
    // The runs of a parameterized test share their call sites, and so may several dumpers.
    int seed = 31 * System.identityHashCode(Journals.current()) + System.identityHashCode(dumper);
    int callSite =
        StackWalker.getInstance()
            .walk(
                frames ->
                    frames
                        .dropWhile(at -> at.getClassName().startsWith("dev.vardump."))
                        .filter(CurrentMessage::isInTheTest)
                        .mapToInt(at -> at.getMethodName().hashCode() + at.getByteCodeIndex())
                        .reduce(seed, (hash, frame) -> 31 * hash + frame));
    CurrentMessage message = LATEST.get();
    if (message == null || message.callSite != callSite) {
      message = new CurrentMessage(callSite, dumper);
      LATEST.set(message);
    }
    return message;
  }

  private static boolean isInTheTest(StackFrame frame) {
    String name = frame.getClassName();
    return !name.startsWith("org.assertj.") && !name.startsWith("java.");
  }
}
