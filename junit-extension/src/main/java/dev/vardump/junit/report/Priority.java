package dev.vardump.junit.report;

/** The order in which values get room on the console, and the most lines that each may take. */
public enum Priority {
  /** A value inside the failing statement, a call that was verified, or what was thrown. */
  ANSWER(16),
  /** A value that the failing statement only passed through, such as a link in a chain of calls. */
  INTERMEDIATE(4),
  /** A variable that the quoted source names, or that the test asked to see. */
  RELATED(12),
  /** Any other argument or local variable. */
  VARIABLE(1),
  /** Any other field, or a call on a mock that nothing verified. */
  BACKGROUND(1);

  private final int maxLines;

  Priority(int maxLines) {
    this.maxLines = maxLines;
  }

  public int maxLines() {
    return maxLines;
  }
}
