package dev.vardump.junit.run;

import dev.vardump.junit.report.BlockedValueProbe;
import dev.vardump.junit.report.Deadline;
import dev.vardump.junit.report.FailureReport;
import dev.vardump.junit.report.ReportCollector;
import dev.vardump.junit.report.TestRun;
import dev.vardump.junit.settings.ExtensionSettings;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** A failure's report, captured and not yet printed. A fault costs the report, never the test. */
public final class PendingReport {
  private static final Deadline AT_ONCE =
      new Deadline(Duration.ofSeconds(1), Duration.ofSeconds(10));

  /** This reader waits for the trials of single values, which have deadlines of their own. */
  private static final Deadline WITH_TRIALS =
      new Deadline(Duration.ofSeconds(8), Duration.ofSeconds(12));

  private final Throwable thrown;
  private final TestRun run;
  private final @Nullable FailureReport report;

  /** What is said in its place, if there is none. */
  private final List<String> apology;

  private PendingReport(
      Throwable thrown, TestRun run, @Nullable FailureReport report, String... apology) {
    this.thrown = thrown;
    this.run = run;
    this.report = report;
    this.apology = List.of(apology);
  }

  /**
   * Reads the state now, or as much of it as can be read in time.
   *
   * @param thrown by the user's code
   * @param outcome what the test fails with, which a handler may have put in its place
   */
  public static PendingReport of(Throwable thrown, Throwable outcome, TestRun run) {
    PendingReport pending;
    try {
      pending = read(thrown, outcome, run, false);
    } catch (TimeoutException heldUp) {
      pending = withTrials(thrown, outcome, run);
    }
    if (pending.report != null && run.hasCleanedUpAfter(thrown)) {
      pending.report.note("The objects were read after the test's finally or close had run.");
    }
    return pending;
  }

  /** Null if a value is behind a lock that this thread is yet to release. */
  public static @Nullable PendingReport unlessLocked(Throwable thrown, TestRun run) {
    try {
      return read(thrown, thrown, run, false);
    } catch (TimeoutException mayPass) {
      return null;
    }
  }

  private static PendingReport withTrials(Throwable thrown, Throwable outcome, TestRun run) {
    try {
      return read(thrown, outcome, run, true);
    } catch (TimeoutException stillHeldUp) {
      return new PendingReport(
          thrown,
          run,
          null,
          FailureReport.visible(run.heading()),
          "Could not read the failure in time. Another thread may hold a lock that reading needs.");
    }
  }

  private static PendingReport read(
      Throwable thrown, Throwable outcome, TestRun run, boolean trials) throws TimeoutException {
    try {
      FailureReport report =
          (trials ? WITH_TRIALS : AT_ONCE)
              .meet(
                  () ->
                      new ReportCollector(run)
                          .report(thrown, outcome, new BlockedValueProbe(trials)));
      return new PendingReport(thrown, run, report);
    } catch (ExecutionException failed) {
      Throwable fault = Objects.requireNonNullElse(failed.getCause(), failed);
      return new PendingReport(thrown, run, null, apology(fault));
    } catch (RuntimeException | Error fault) {
      return new PendingReport(thrown, run, null, apology(fault));
    }
  }

  @SuppressWarnings("ReferenceEquality") // An exception's equals is the user's code.
  public boolean isOf(Throwable other) {
    return thrown == other;
  }

  /** Writes the page, and prints the text with its address. */
  public void publish(Throwable outcome, LauncherRun launch) {
    // An interrupt that the test has left behind would close the page's file.
    boolean interrupted = Thread.interrupted();
    try {
      launch.print(report == null ? apology : lines(report, outcome, launch));
    } catch (RuntimeException | Error fault) {
      launch.print(List.of(apology(fault)));
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private List<String> lines(FailureReport captured, Throwable outcome, LauncherRun launch) {
    if (!isOf(outcome) && !(outcome instanceof TimeoutException)) {
      captured.note(
          "An extension replaced the exception with " + outcome.getClass().getName() + ".");
    }
    ExtensionSettings settings = run.settings();
    PageFile file = new PageFile(settings.directory(), run.name() + "-" + run.numbers(), run.id());
    Path page = null;
    String last;
    try {
      page = file.write(captured.html());
      last = "Full report: " + page.toUri();
      JUnitAttachments.publish(page, run.context());
    } catch (IOException | InvalidPathException unwritable) {
      last =
          "The page was not written ("
              + unwritable
              + "). Set "
              + ExtensionSettings.DIRECTORY
              + " to a folder that can be written.";
    }
    boolean whole = launch.admits(captured.entry(file.fileName()), page != null);
    List<String> lines =
        new ArrayList<>(whole ? captured.text(settings.lines() - 1) : List.of(captured.heading()));
    lines.add(FailureReport.visible(last));
    return lines;
  }

  /** The message is left out, as it may come from the user's code and is not masked. */
  private static String apology(Throwable fault) {
    StackTraceElement[] trace = fault.getStackTrace();
    return "Vardump could not report on this failure: "
        + fault.getClass().getName()
        + (trace.length == 0 ? "" : " at " + trace[0]);
  }
}
