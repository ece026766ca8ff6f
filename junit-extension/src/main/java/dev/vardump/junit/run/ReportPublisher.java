package dev.vardump.junit.run;

import dev.vardump.junit.index.BuildIdentity;
import dev.vardump.junit.index.BuildIndex;
import dev.vardump.junit.index.ListedFailure;
import dev.vardump.junit.report.AttachedReport;
import dev.vardump.junit.report.collect.FailedTest;
import dev.vardump.junit.settings.Environment;
import dev.vardump.junit.settings.ExtensionSettings;
import dev.vardump.junit.thread.OffThread;
import dev.vardump.render.text.TextRenderer;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends one launch's reports to their pages, their exceptions and the index, and decides what the
 * console gets. Its methods are called through {@link OffThread}.
 */
final class ReportPublisher {
  private static final int MAX_FULL_REPORTS_PER_CAUSE = 3;
  private static final int MAX_FULL_REPORTS = 50;

  /** Surefire may start a launch for each class and each rerun, and one warning is enough. */
  private static final AtomicBoolean WARNED_IN_THIS_JVM = new AtomicBoolean();

  private final ExtensionSettings settings;
  private final boolean startedByGradle;
  private final AtomicBoolean warned;
  private final Map<String, Integer> reportsByCause = new HashMap<>();
  private int fullReports;

  /** Lines that are about the whole run, and have not been printed yet. */
  private final List<String> notices = new ArrayList<>();

  /** Null if the index is another launch's, or if the directory's name is not a valid path. */
  private final @Nullable BuildIndex index;

  /** The build is null if this launch must leave the index alone. */
  ReportPublisher(
      ExtensionSettings settings, boolean startedByBuildTool, @Nullable BuildIdentity build) {
    this.settings = settings;
    startedByGradle = startedByBuildTool && Environment.isGradle();
    warned = startedByBuildTool ? WARNED_IN_THIS_JVM : new AtomicBoolean();
    BuildIndex opened;
    try {
      opened = build == null ? null : new BuildIndex(ReportDirectory.of(settings), build);
    } catch (InvalidPathException reportedWithTheFirstPage) {
      opened = null;
    }
    index = opened;
  }

  /** Clears an earlier build's index, and returns whether this launch may rerun failed tests. */
  synchronized boolean loadIndex() throws IOException {
    if (index == null) {
      return false;
    }
    index.load();
    return index.expectsReruns();
  }

  /** Publishes a report everywhere but on the console, and returns the lines for the console. */
  synchronized List<String> publish(FinishedReport report, FailedTest run, Throwable failure) {
    boolean first = reportsByCause.isEmpty();
    Supplier<String> page = report.page();
    List<String> lines =
        new ArrayList<>(
            deservesFullReport(report.causeId()) || page == null
                ? report.console().apply(settings.lines() - 1)
                : List.of(report.heading()));
    ListedFailure listed = null;
    if (index == null || index.hasRoomFor(run.id(), report.causeId())) {
      String html = page == null ? "" : page.get();
      String fileName = page == null ? "" : writePage(html, run, lines);
      listed =
          new ListedFailure(
              report.causeSummary(),
              report.heading(),
              fileName,
              html.length(),
              String.join("\n", lines));
    } else {
      lines.add("No page was written, to limit this build's disk use.");
    }
    if (index != null) {
      index.add(run.id(), report.causeId(), listed);
      if (first) {
        // Gradle's --fail-fast kills the JVM, so this cannot wait for the end of the launch.
        saveIndex(index, List.of(), startedByGradle);
      }
    }
    if (settings.inException()) {
      AttachedReport.attach(failure, run.id(), String.join(System.lineSeparator(), lines));
    }
    lines.addAll(takeNotices());
    return lines;
  }

  /** Adds the page's address to the report, and returns its file name, or an empty string. */
  private String writePage(String html, FailedTest run, List<String> report) {
    try {
      Path file = PageFile.write(ReportDirectory.of(settings), run, html);
      report.add("Full report: " + file.toUri().toASCIIString());
      JUnitAttachments.publish(file, run.context());
      return file.getFileName().toString();
    } catch (IOException | InvalidPathException unwritable) {
      warnOnce("The page", unwritable);
      return "";
    }
  }

  private boolean deservesFullReport(String causeId) {
    return reportsByCause.merge(causeId, 1, Integer::sum) <= MAX_FULL_REPORTS_PER_CAUSE
        && ++fullReports <= MAX_FULL_REPORTS;
  }

  /** Writes the index at the end of the launch, and returns the lines for the console. */
  synchronized List<String> finish(Collection<String> passedTestIds) {
    if (index == null || (!index.hasNewFailures() && passedTestIds.isEmpty())) {
      return List.of();
    }
    saveIndex(index, passedTestIds, !startedByGradle);
    return index.hasNewFailures() ? takeNotices() : List.of();
  }

  private void saveIndex(BuildIndex toSave, Collection<String> passedTestIds, boolean announce) {
    try {
      Path page = toSave.save(passedTestIds);
      if (announce) {
        notices.add("All failures: " + page.toUri().toASCIIString());
      }
    } catch (IOException | OverlappingFileLockException unwritable) {
      // The lock overlaps if a copy of Vardump in another class loader is writing the index.
      warnOnce("The index", unwritable);
    }
  }

  private void warnOnce(String what, Exception problem) {
    if (!warned.getAndSet(true)) {
      notices.add(
          TextRenderer.visible(
              "%s was not written (%s). Set %s to a folder that can be written."
                  .formatted(what, problem, ExtensionSettings.DIRECTORY)));
    }
  }

  /** Returns the notices for standard output. Under Gradle, which hides that, it prints them. */
  private List<String> takeNotices() {
    List<String> taken = List.copyOf(notices);
    notices.clear();
    if (!startedByGradle || taken.isEmpty()) {
      return taken;
    }
    // Gradle replaces System.err too, but shows what goes to the process's own error stream.
    taken.forEach(new PrintStream(new FileOutputStream(FileDescriptor.err), true)::println);
    return List.of();
  }
}
