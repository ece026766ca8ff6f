package dev.vardump.assertj;

import org.jspecify.annotations.Nullable;

/**
 * Fits a value into the text that AssertJ puts around it. A representation is not told which
 * message is asking, so it looks at its caller.
 */
final class MessageTemplates {
  private static final String ERRORS = "org.assertj.core.error.";

  /** The mask in the entry that this thread has just written, if that was the last thing. */
  private static final ThreadLocal<@Nullable String> LAST_MASK = new ThreadLocal<>();

  private MessageTemplates() {}

  /**
   * Most templates indent only a value's first line, whereas {@code isEqualTo} indents them all.
   */
  static String indent(String dump) {
    String lineBreak = System.lineSeparator();
    return dump.contains(lineBreak) && isCalledBy("MessageFormatter")
        ? dump.replace(lineBreak, lineBreak + "  ")
        : dump;
  }

  static void wroteSecretEntry(String mask) {
    LAST_MASK.set(mask);
  }

  /**
   * In {@code "password"=... (expected: ...)} the second value comes bare, right after the entry.
   */
  static @Nullable String maskForNextValue() {
    String mask = LAST_MASK.get();
    LAST_MASK.remove();
    return mask != null && isCalledBy("ShouldContainEntries") ? mask : null;
  }

  private static boolean isCalledBy(String simpleName) {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .map(StackWalker.StackFrame::getClassName)
                    .dropWhile(name -> name.startsWith("dev.vardump."))
                    .limit(1)
                    .anyMatch(name -> name.equals(ERRORS + simpleName)));
  }
}
