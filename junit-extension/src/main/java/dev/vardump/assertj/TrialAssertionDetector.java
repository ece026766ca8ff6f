package dev.vardump.assertj;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells when an assertion is only being tried. AssertJ builds a message for each miss all the same,
 * in tests that pass too, and those must not have their values read.
 */
final class TrialAssertionDetector {
  /** Parts of the names of AssertJ's methods that go on after their lambda has failed. */
  private static final List<String> TRYING =
      List.of(
          "nySatisf",
          "oneSatisf",
          "atisfiesAnyOf",
          "atisfiesOnlyOnce",
          "atisfiesExactlyInAnyOrder",
          "filteredOnAssertions",
          "byPassingAssertions");

  private TrialAssertionDetector() {}

  static boolean isUnderWay() {
    return StackWalker.getInstance().walk(TrialAssertionDetector::isIn);
  }

  private static boolean isIn(Stream<StackWalker.StackFrame> frames) {
    // The method's own message, for when every try has missed, comes before any of the user's code.
    boolean inUsersCode = false;
    for (Iterator<StackWalker.StackFrame> each = frames.iterator(); each.hasNext(); ) {
      StackWalker.StackFrame frame = each.next();
      String type = frame.getClassName();
      if (type.startsWith("org.junit.platform.")) {
        return false;
      } else if (type.startsWith("org.awaitility.")
          || type.startsWith("org.assertj.core.api.Assumptions")) {
        return true;
      } else if (!type.startsWith("org.assertj.")) {
        inUsersCode |=
            !type.startsWith("java.")
                && !type.equals(DumpRepresentation.class.getName())
                && !type.equals(TrialAssertionDetector.class.getName())
                && !type.startsWith("dev.vardump.junit.assertj.");
      } else if (inUsersCode && TRYING.stream().anyMatch(frame.getMethodName()::contains)) {
        return true;
      }
    }
    return false;
  }
}
