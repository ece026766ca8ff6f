package dev.vardump.junit.report;

import dev.vardump.option.table.Settings;
import dev.vardump.render.text.TextRenderer;
import java.util.List;
import java.util.stream.Stream;

/**
 * Everything that is reported about one failed test.
 *
 * @param sections in reading order. The first is the test's own {@link ReportSection.Failure}.
 * @param settings the options that say how values are laid out
 * @param notes one line for each thing that the report lacks, saying what to change
 */
public record Report(
    Cause cause, List<ReportSection> sections, Settings settings, List<String> notes) {
  /**
   * What the test failed with, for grouping it with other failures.
   *
   * @param id equal for failures that have the same cause
   * @param summary one masked line
   */
  public record Cause(String id, String summary) {}

  public Report {
    sections = List.copyOf(sections);
    notes = List.copyOf(notes);
  }

  /** Returns the first line, such as {@code OrderTest.total() failed at OrderTest.java:31}. */
  public String heading() {
    return TextRenderer.visible(((ReportSection.Failure) sections.get(0)).heading());
  }

  /** Returns this report with more notes at its end. */
  public Report withNotes(List<String> more) {
    return new Report(
        cause, sections, settings, Stream.concat(notes.stream(), more.stream()).toList());
  }
}
