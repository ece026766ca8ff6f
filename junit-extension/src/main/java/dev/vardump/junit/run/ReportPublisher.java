package dev.vardump.junit.run;

import dev.vardump.junit.index.BuildIndex;
import dev.vardump.junit.index.BuildTools;
import dev.vardump.junit.index.ListedFailure;
import dev.vardump.junit.report.TestRun;
import dev.vardump.junit.settings.Environment;
import dev.vardump.junit.settings.ExtensionSettings;
import dev.vardump.render.text.TextRenderer;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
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
  private final boolean startedByBuildTool = BuildTools.startedThisLaunch();
  private final AtomicBoolean warned =
      startedByBuildTool ? WARNED_IN_THIS_JVM : new AtomicBoolean();
  private final Map<String, Integer> reportsByCause = new HashMap<>();
  private int fullReports;

  /** Null if the directory's name is not a valid path. */
  private final @Nullable BuildIndex index;

  /** The start time counts from the JVM's start if this is the JVM's first launch. */
  ReportPublisher(ExtensionSettings settings, long start, boolean firstLaunch) {
    this.settings = settings;
    BuildIndex opened;
    try {
      opened =
          new BuildIndex(
              ReportDirectory.of(settings),
              startedByBuildTool
                  ? BuildTools.currentBuild()
                  : BuildTools.unknownBuild(firstLaunch ? BuildTools.jvmStart() : start));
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
  synchronized List<String> publish(FinishedReport report, TestRun run, Throwable failure) {
    Supplier<String> page = report.page();
    List<String> lines =
        new ArrayList<>(
            page == null || deservesFullReport(report.causeId())
                ? report.console().apply(settings.lines() - 1)
                : List.of(report.heading()));
    boolean listed = index == null || index.hasRoomFor(run.id(), report.causeId());
    List<String> warning = List.of();
    String fileName = "";
    int pageSize = 0;
    if (page != null && !listed) {
      lines.add("No page was written, to limit this build's disk use.");
    } else if (page != null) {
      String html = page.get();
      try {
        Path file = PageFile.write(ReportDirectory.of(settings), run, html);
        fileName = file.getFileName().toString();
        pageSize = html.length();
        lines.add("Full report: " + address(file));
        JUnitAttachments.publish(file, run.context());
      } catch (IOException | InvalidPathException unwritable) {
        warning = warnOnce("The page", unwritable);
      }
    }
    if (index != null) {
      String text = String.join("\n", lines);
      index.add(
          run.id(),
          report.causeId(),
          listed
              ? new ListedFailure(report.causeSummary(), report.heading(), fileName, pageSize, text)
              : null);
    }
    if (settings.inException()) {
      AttachedReport.attach(failure, run.id(), String.join(System.lineSeparator(), lines));
    }
    lines.addAll(warning);
    return lines;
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
    List<String> lines;
    try {
      lines = List.of("All failures: " + address(index.save(passedTestIds)));
    } catch (IOException unwritable) {
      lines = index.hasNewFailures() ? warnOnce("The index", unwritable) : List.of();
    }
    if (!index.hasNewFailures()) {
      return List.of();
    } else if (startedByBuildTool && Environment.isGradle()) {
      // Gradle hides System.out and System.err, but shows the process's own error stream.
      PrintStream gradleConsole = new PrintStream(new FileOutputStream(FileDescriptor.err), true);
      lines.forEach(gradleConsole::println);
      return List.of();
    }
    return lines;
  }

  private List<String> warnOnce(String what, Exception problem) {
    return warned.getAndSet(true)
        ? List.of()
        : List.of(
            TextRenderer.visible(
                what
                    + " was not written ("
                    + problem
                    + "). Set "
                    + ExtensionSettings.DIRECTORY
                    + " to a folder that can be written."));
  }

  private static String address(Path file) {
    return TextRenderer.visible(file.toUri().toString());
  }
}
