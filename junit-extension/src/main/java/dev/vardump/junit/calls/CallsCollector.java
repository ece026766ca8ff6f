package dev.vardump.junit.calls;

import dev.vardump.junit.record.RecordedCall;
import dev.vardump.junit.report.CallsSection;
import dev.vardump.junit.report.collect.ReportCapture;
import dev.vardump.junit.report.collect.SourceCache;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds the Calls section of a report from a test's recording. */
public final class CallsCollector {
  private static final int MAX_ROWS = 12;

  private CallsCollector() {}

  /**
   * Chooses the calls that explain a failure, and registers their values and source.
   *
   * @param reportLines the height of the console report, of which the calls take at most a third
   * @return null if the test made no call worth showing
   */
  public static @Nullable Supplier<CallsSection> collect(
      List<RecordedCall> recording,
      FailurePoint failure,
      int reportLines,
      SourceCache files,
      ReportCapture report) {
    List<TracedCall> roots = recording.stream().map(TracedCall::root).toList();
    List<TracedCall> all = roots.stream().flatMap(root -> root.subtree().stream()).toList();
    if (all.size() == roots.size()) {
      return null;
    }
    CallSources sources = new CallSources(files, report);
    CallCapture capture = new CallCapture(report);
    StatementSelector selector = new StatementSelector(roots, failure);
    StackTraceElement place = failure.place();
    OutlineRows outline =
        new OutlineRows(
            new CallOutline(selector, Math.min(MAX_ROWS, reportLines / 3), failure, sources)
                .items(),
            all,
            place == null ? null : place.getFileName(),
            sources,
            capture);
    if (report.isTryingValuesAlone()) {
      // Each of the tree's many values could wait for the same lock.
      return () -> new CallsSection(outline.build(), List.of());
    }
    CallTree tree =
        new CallTree(roots, selector.statements(), outline.shownCalls(), sources, capture);
    all.stream().filter(node -> !tree.contains(node)).forEach(capture::collectSecrets);
    return () -> new CallsSection(outline.build(), tree.build());
  }
}
