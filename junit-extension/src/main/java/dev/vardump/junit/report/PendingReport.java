package dev.vardump.junit.report;

import dev.vardump.host.report.FailureReport;
import dev.vardump.host.report.PageFile;
import java.util.function.Supplier;

/** A failure's report, captured and not yet printed. A fault costs the report, never the test. */
public final class PendingReport {
  private final Throwable failure;
  private final Supplier<String> text;

  private PendingReport(Throwable failure, Supplier<String> text) {
    this.failure = failure;
    this.text = text;
  }

  public static PendingReport of(Throwable failure, TestRun run) {
    try {
      FailureReport report = new Reporter(run).report(failure);
      PageFile page =
          new PageFile(
              run.settings().directory(),
              run.name() + "-" + run.invocation(),
              run.context().getUniqueId());
      String advice = "Set " + ExtensionSettings.DIRECTORY + " to a folder that can be written.";
      return new PendingReport(failure, () -> report.publish(page, advice));
    } catch (Throwable fault) {
      return new PendingReport(failure, () -> apology(fault));
    }
  }

  @SuppressWarnings("ReferenceEquality") // An exception's equals is the user's code.
  public boolean isOf(Throwable other) {
    return failure == other;
  }

  /** Standard output is what Surefire puts both on the console and in its XML. */
  public void print() {
    try {
      // One call, so that the reports of parallel tests do not mix.
      System.out.print(System.lineSeparator() + text.get());
    } catch (RuntimeException | Error nowhereLeftToSayIt) {
      // The test's own failure is what matters, and JUnit reports that.
    }
  }

  /** The message is left out, as it may come from the user's code and is not masked. */
  private static String apology(Throwable fault) {
    StackTraceElement[] trace = fault.getStackTrace();
    return "Vardump could not report on this failure: "
        + fault.getClass().getName()
        + (trace.length == 0 ? "" : " at " + trace[0])
        + System.lineSeparator();
  }
}
