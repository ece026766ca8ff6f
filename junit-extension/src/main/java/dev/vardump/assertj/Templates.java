package dev.vardump.assertj;

/** Fits a dump of several lines into the text that AssertJ puts around it. */
final class Templates {
  private static final String FORMATTER = "org.assertj.core.error.MessageFormatter";

  private Templates() {}

  /**
   * A message's template indents only a value's first line, whereas {@code isEqualTo} indents them
   * all. A representation is not told which is asking, so it looks.
   */
  static String fit(String dump) {
    String lineBreak = System.lineSeparator();
    return dump.contains(lineBreak) && isForTemplate()
        ? dump.replace(lineBreak, lineBreak + "  ")
        : dump;
  }

  private static boolean isForTemplate() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .map(StackWalker.StackFrame::getClassName)
                    .dropWhile(name -> name.startsWith("dev.vardump."))
                    .limit(1)
                    .anyMatch(FORMATTER::equals));
  }
}
