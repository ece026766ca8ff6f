package dev.vardump.junit.index;

import dev.vardump.render.text.TextRenderer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes {@code failures.md}: each console report in a code block, grouped by cause. */
final class FailuresMarkdown {
  /** GitHub refuses a job summary over 1 MiB, and a job may append several modules' files. */
  static final int MAX_BYTES = 200_000;

  private FailuresMarkdown() {}

  /** A report, with the index of its group and its rank in that group. */
  private record Candidate(FailureList.Row row, int group, int position) {}

  static String text(FailureList list) {
    List<FailureList.Group> groups = list.groups();
    Map<Integer, String> sections = new LinkedHashMap<>();
    int bytesLeft = MAX_BYTES;
    int omitted = 0;
    for (Candidate candidate : mostUsefulFirst(groups)) {
      String addition =
          (sections.containsKey(candidate.group) ? "" : heading(groups.get(candidate.group)))
              + block(candidate.row);
      int size = addition.getBytes(StandardCharsets.UTF_8).length;
      if (size <= bytesLeft) {
        sections.merge(candidate.group, addition, String::concat);
        bytesLeft -= size;
      } else {
        omitted++;
      }
    }
    StringBuilder text = new StringBuilder("# " + list.title() + "\n");
    if (!list.omissions().isEmpty()) {
      text.append('\n').append(list.omissions()).append('\n');
    }
    if (omitted > 0) {
      text.append("\nLeft out to keep this file short: ")
          .append(FailureList.count(omitted, "report"))
          .append(". See index.html.\n");
    }
    sections.values().forEach(text::append);
    return text.toString();
  }

  /** Whole reports come first, and each cause's first report comes before any cause's second. */
  private static List<Candidate> mostUsefulFirst(List<FailureList.Group> groups) {
    List<Candidate> candidates = new ArrayList<>();
    for (int group = 0; group < groups.size(); group++) {
      List<FailureList.Row> rows = new ArrayList<>(groups.get(group).rows());
      rows.sort(Comparator.comparing(FailuresMarkdown::isShortened));
      for (int position = 0; position < rows.size(); position++) {
        candidates.add(new Candidate(rows.get(position), group, position));
      }
    }
    candidates.sort(
        Comparator.comparing((Candidate candidate) -> isShortened(candidate.row))
            .thenComparingInt(Candidate::position));
    return candidates;
  }

  /** Returns whether the console reduced the report to its heading and its link. */
  private static boolean isShortened(FailureList.Row row) {
    return row.failure().report().lines().count() <= 2;
  }

  private static String heading(FailureList.Group group) {
    String summary = TextRenderer.visible(group.summary());
    String quote = backticks(summary, 1);
    return "\n## "
        + FailureList.count(group.count(), "failure")
        + ": "
        + String.join(" ", quote, summary, quote)
        + "\n";
  }

  private static String block(FailureList.Row row) {
    String report = row.failure().report();
    String fence = backticks(report, 3);
    return (row.flaky() ? "\nThis test is flaky: it passed on a rerun.\n" : "")
        + "\n"
        + String.join("\n", fence + "text", report, fence)
        + "\n";
  }

  /** Returns more backticks than the text has in a row, so that the text cannot end the code. */
  private static String backticks(String text, int minimum) {
    int needed = minimum;
    int run = 0;
    for (int i = 0; i < text.length(); i++) {
      run = text.charAt(i) == '`' ? run + 1 : 0;
      needed = Math.max(needed, run + 1);
    }
    return "`".repeat(needed);
  }
}
