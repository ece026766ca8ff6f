package dev.vardump.junit.run;

import dev.vardump.junit.report.Report;
import dev.vardump.junit.report.collect.BlockedValueProbe;
import dev.vardump.junit.report.collect.FailedTest;
import dev.vardump.junit.report.collect.ReportCollector;
import dev.vardump.junit.report.console.ConsoleWriter;
import dev.vardump.junit.report.html.PageWriter;
import dev.vardump.junit.thread.Deadline;
import dev.vardump.junit.thread.OffThread;
import dev.vardump.render.text.TextRenderer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * A failure's report that has been captured but not yet published. A fault in Vardump costs the
 * report, and never changes the test's result.
 */
public final class PendingReport {
  private static final Deadline FIRST_ATTEMPT = new Deadline(1_000, 10_000);

  /** The second attempt waits for {@link BlockedValueProbe}, which has deadlines of its own. */
  private static final Deadline WITH_PROBE = new Deadline(8_000, 12_000);

  private static final String TIMED_OUT =
      "Could not read the failure in time. Another thread may hold a lock that reading needs.";

  private final Throwable thrown;
  private final FailedTest run;
  private final List<String> notes = new ArrayList<>();
  private @Nullable Report report;

  /** Why there is no report, unless reading timed out. */
  private @Nullable Throwable fault;

  private PendingReport(Throwable thrown, FailedTest run) {
    this.thrown = thrown;
    this.run = run;
  }

  /**
   * Reads the test's state now, or as much of it as can be read in time.
   *
   * @param thrown what the user's code threw
   * @param outcome what the test fails with, which an exception handler may have substituted
   */
  public static PendingReport of(Throwable thrown, Throwable outcome, FailedTest run) {
    PendingReport pending = new PendingReport(thrown, run);
    if (!pending.readInTime(outcome, false)) {
      var unused = pending.readInTime(outcome, true);
    }
    if (run.hasCleanedUpAfter(thrown)) {
      pending.notes.add("The objects were read after the test's finally or close had run.");
    }
    return pending;
  }

  /** Like {@link #of}, but returns null if a value is behind a lock that may yet be released. */
  public static @Nullable PendingReport unlessLocked(Throwable thrown, FailedTest run) {
    PendingReport pending = new PendingReport(thrown, run);
    return pending.readInTime(thrown, false) ? pending : null;
  }

  private boolean readInTime(Throwable outcome, boolean probing) {
    try {
      report =
          (probing ? WITH_PROBE : FIRST_ATTEMPT)
              .call(
                  () ->
                      ReportCollector.collect(
                          run, thrown, outcome, new BlockedValueProbe(probing)));
    } catch (TimeoutException blocked) {
      return false;
    } catch (ExecutionException failed) {
      fault = failed.getCause() == null ? failed : failed.getCause();
    } catch (RuntimeException | Error failed) {
      fault = failed;
    }
    return true;
  }

  @SuppressWarnings("ReferenceEquality") // An exception's equals is the user's code.
  public boolean isOf(Throwable other) {
    return thrown == other;
  }

  /** Writes the page, prints the report, and adds it to the index and perhaps to the outcome. */
  public void publish(Throwable outcome, LauncherRun launch) {
    if (!isOf(outcome) && !(outcome instanceof TimeoutException)) {
      notes.add("An extension replaced the exception with " + outcome.getClass().getName() + ".");
    }
    try {
      launch.print(OffThread.get(() -> launch.publisher().publish(finish(), run, outcome)));
    } catch (RuntimeException | Error failed) {
      launch.print(List.of(describe(failed)));
    }
  }

  private FinishedReport finish() {
    Report captured = report;
    if (captured == null) {
      String heading = TextRenderer.visible(run.heading());
      return FinishedReport.missing(
          heading, fault == null ? List.of(heading, TIMED_OUT) : List.of(describe(fault)));
    }
    SecondCopy.advice(run.testClass()).ifPresent(notes::add);
    Report whole = captured.withNotes(notes);
    return new FinishedReport(
        whole.heading(),
        whole.cause().id(),
        whole.cause().summary(),
        maxLines -> ConsoleWriter.write(whole, maxLines),
        () -> PageWriter.write(whole));
  }

  /** Leaves out the message, which may come from the user's code and is not masked. */
  private static String describe(Throwable fault) {
    StackTraceElement[] trace = fault.getStackTrace();
    return "Vardump could not report on this failure: "
        + fault.getClass().getName()
        + (trace.length == 0 ? "" : " at " + trace[0]);
  }
}
