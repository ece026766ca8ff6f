package dev.vardump.junit.report;

/**
 * Carries a report as a suppressed exception of the failure, so that it appears wherever the stack
 * trace does. It holds nothing but text, because build tools serialize it.
 */
public final class AttachedReport extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String testId;
  private volatile String text;

  private AttachedReport(String testId, String text) {
    super(null, null, false, false);
    this.testId = testId;
    this.text = text;
  }

  /**
   * Attaches a report, unless the failure was created with suppression disabled. A suppressed
   * exception cannot be removed, so a failure that several tests throw has its report replaced.
   */
  public static synchronized void attach(Throwable failure, String testId, String report) {
    Throwable[] attached = failure.getSuppressed();
    if (attached == null) {
      // The exception is a mock.
      return;
    }
    for (Throwable suppressed : attached) {
      if (suppressed instanceof AttachedReport earlier) {
        earlier.text =
            earlier.testId.equals(testId)
                ? report
                : "Several tests threw this exception object. This is the latest one's report."
                    + System.lineSeparator()
                    + report;
        return;
      }
    }
    failure.addSuppressed(new AttachedReport(testId, report));
  }

  /** Starts with a line break, so that the report's heading starts a line of the stack trace. */
  @Override
  public String getMessage() {
    return System.lineSeparator() + text;
  }
}
