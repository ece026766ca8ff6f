package dev.vardump.junit.run;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What there is to publish about one failure: its report, or a few lines on why it has none.
 *
 * @param causeId the same for failures that belong in one group
 * @param console returns the report in at most the given number of lines
 * @param page returns the HTML page; null if there is no report
 */
record FinishedReport(
    String heading,
    String causeId,
    String causeSummary,
    IntFunction<List<String>> console,
    @Nullable Supplier<String> page) {

  /** The last line is the reason, which also serves as the cause. */
  static FinishedReport missing(String heading, List<String> lines) {
    String reason = lines.get(lines.size() - 1);
    return new FinishedReport(heading, reason, reason, maxLines -> lines, null);
  }
}
