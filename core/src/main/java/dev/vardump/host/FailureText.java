package dev.vardump.host;

import dev.vardump.Dumper;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.render.DiffRenderer;
import java.util.ArrayList;
import java.util.List;

/** Lays a failure out for the console, in a screen or two however much there is to say. */
final class FailureText {
  /** No further failure is started past this line. */
  private static final int FINDINGS_LINES = 70;

  private static final int DIFFERENCES = 20;
  private static final int AIMED_LINES = 130;
  private static final int LEAST_STATE_LINES = 50;
  private static final int MOST_LINES = 190;

  private record Limits(int values, int elements, int chars) {}

  /** Tried in turn. Long lists go first, since their later items say least. */
  private static final List<Limits> EVER_TIGHTER =
      List.of(
          new Limits(1500, 100, 2000),
          new Limits(1000, 20, 1000),
          new Limits(700, 10, 500),
          new Limits(500, 5, 300),
          new Limits(350, 3, 200),
          new Limits(240, 3, 120),
          new Limits(160, 3, 80),
          new Limits(110, 2, 80),
          new Limits(70, 2, 80),
          new Limits(40, 2, 80));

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

  static String skipMark(int failures) {
    return "(...skipping " + failures + (failures == 1 ? " failure...)" : " failures...)");
  }

  String finish(Values values, Dumper dumper, List<String> notes) {
    if (skipped > 0) {
      lines.add(skipMark(skipped));
      lines.add("");
    }
    if (!values.isEmpty()) {
      lines.addAll(state(values, dumper, Math.max(LEAST_STATE_LINES, AIMED_LINES - lines.size())));
      int excess = lines.size() + notes.size() - MOST_LINES;
      if (excess > 0) {
        lines.subList(lines.size() - excess, lines.size()).clear();
        lines.add("(...skipping " + excess + " lines...)");
      }
      lines.add("");
    }
    lines.addAll(notes);
    return String.join("\n", lines) + "\n";
  }

  private static List<String> state(Values values, Dumper dumper, int room) {
    List<String> state = List.of();
    for (Limits limits : EVER_TIGHTER) {
      state = values.capture(within(limits, dumper)).text().lines().toList();
      if (state.size() <= room) {
        break;
      }
    }
    return state;
  }

  private static Dumper within(Limits limits, Dumper dumper) {
    Settings own = Setups.of(dumper).settings();
    // A string of line breaks would take a line for each of its characters.
    boolean escapes = own.get(Option.PRINT_ESCAPES) || limits.chars <= 120;
    return dumper
        .with(Option.FULLDUMP, false)
        .with(Option.PRINT_ESCAPES, escapes)
        .with(Option.NODE_MAX, Math.min(limits.values, own.limit(Option.NODE_MAX)))
        .with(Option.TEXT_MAX, Math.min(limits.values * 30, own.limit(Option.TEXT_MAX)))
        .with(Option.ARRAY_MAX, Math.min(limits.elements, own.limit(Option.ARRAY_MAX)))
        .with(Option.HASH_MAX, Math.min(limits.elements * 2, own.limit(Option.HASH_MAX)))
        .with(Option.STRING_MAX, Math.min(limits.chars, own.limit(Option.STRING_MAX)));
  }
}
