package dev.vardump.junit.index;

import dev.vardump.render.text.TextRenderer;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;

/** Writes {@code failures.md}: each console report in a code block, grouped by cause. */
final class FailuresMarkdown {
  /** GitHub refuses a job summary over 1 MiB, and a job may append several modules' files. */
  static final int MAX_BYTES = 200_000;

  private FailuresMarkdown() {}

  static String text(FailureList list) {
    List<FailureList.Group> groups = list.groups();
    String[] sections = new String[groups.size()];
    int bytesLeft = MAX_BYTES;
    int omitted = 0;
    // Every cause gets its first report before any cause gets its second.
    int rounds = groups.stream().mapToInt(group -> group.rows().size()).max().orElse(0);
    List<List<FailureList.Row>> rows = groups.stream().map(FailuresMarkdown::fullestFirst).toList();
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < groups.size(); i++) {
        if (round < rows.get(i).size()) {
          String start = sections[i] == null ? heading(groups.get(i)) : "";
          String addition = start + block(rows.get(i).get(round));
          int size = addition.getBytes(StandardCharsets.UTF_8).length;
          if (size <= bytesLeft) {
            sections[i] = sections[i] == null ? addition : sections[i] + addition;
            bytesLeft -= size;
          } else {
            omitted++;
          }
        }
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
    for (String section : sections) {
      text.append(section == null ? "" : section);
    }
    return text.toString();
  }

  /** Puts whole reports before those that the console reduced to a heading and a link. */
  private static List<FailureList.Row> fullestFirst(FailureList.Group group) {
    return group.rows().stream()
        .sorted(Comparator.comparing(row -> row.failure().report().lines().count() <= 2))
        .toList();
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
