package dev.vardump.host.report;

import dev.vardump.host.CapturedValues;
import dev.vardump.option.table.CutMark;
import dev.vardump.render.diff.DiffRenderer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays a failure out for the console, in a screen or two however much there is to say. */
final class FailureText {
  /** No further failure is started past this line. */
  private static final int FINDINGS_LINES = 70;

  private static final int DIFFERENCES = 20;
  private static final int AIMED_LINES = 130;
  private static final int LEAST_STATE_LINES = 50;
  private static final int MOST_LINES = 190;

  private final List<String> lines = new ArrayList<>();
  private int skipped;

  void heading(String heading, List<String> code) {
    if (lines.size() > FINDINGS_LINES) {
      skipped++;
      return;
    }
    lines.add(heading);
    code.forEach(row -> lines.add("  " + row));
    lines.add("");
  }

  void differences(DiffRenderer differences, int findings) {
    if (skipped == 0) {
      lines.addAll(differences.text(Math.max(3, DIFFERENCES / findings)).lines().toList());
      lines.add("");
    }
  }

  void skip(int failures) {
    skipped += failures;
  }

  String finish(@Nullable CapturedValues state, List<String> notes) {
    if (skipped > 0) {
      lines.add(CutMark.of(skipped, "failure"));
      lines.add("");
    }
    if (state != null) {
      int room = Math.max(LEAST_STATE_LINES, AIMED_LINES - lines.size());
      lines.addAll(state.text(room).lines().toList());
      int excess = lines.size() + notes.size() - MOST_LINES;
      if (excess > 0) {
        lines.subList(lines.size() - excess, lines.size()).clear();
        lines.add(CutMark.of(excess, "line"));
      }
      lines.add("");
    }
    lines.addAll(notes);
    return String.join("\n", lines) + "\n";
  }
}
