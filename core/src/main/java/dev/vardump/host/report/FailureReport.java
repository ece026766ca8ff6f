package dev.vardump.host.report;

import dev.vardump.Dumper;
import dev.vardump.host.CapturedValues;
import dev.vardump.host.assertion.Equality;
import dev.vardump.render.diff.DiffRenderer;
import dev.vardump.render.text.TextRenderer;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.List;

/** What a failed test says about itself: a short text and a fuller page, both frozen. */
public final class FailureReport {
  private final String text;
  private final String html;

  /**
   * Reads the values and the source now.
   *
   * @param findings the failure itself, and then each that it groups, if it groups several
   * @param unlisted how many more it groups
   * @param notes a line for each thing that the report lacks, saying what to change
   */
  public FailureReport(
      Class<?> test, List<Finding> findings, int unlisted, TestState state, List<String> notes) {
    Dumper dumper = FailurePage.styled(state.dumper());
    SourceListing listing = new SourceListing(test, state::masked);
    FailureText console = new FailureText();
    FailurePage page = new FailurePage(TextRenderer.visible(findings.get(0).heading()));
    for (Finding finding : findings) {
      String heading = TextRenderer.visible(finding.heading());
      List<String> code = listing.rows(finding.path());
      console.heading(heading, code);
      page.heading(heading, code);
      Finding.Sides sides = finding.sides();
      if (sides != null) {
        Equality equality = new Equality(sides.expected(), sides.actual(), dumper);
        DiffRenderer differences = equality.explained();
        console.differences(differences, findings.size());
        page.differences(differences);
        page.sides(sides, equality, dumper);
      }
    }
    console.skip(unlisted);
    page.skip(unlisted);
    List<String> visibleNotes = notes.stream().map(TextRenderer::visible).toList();
    CapturedValues variables = state.values().isEmpty() ? null : state.values().capture(dumper);
    text = console.finish(variables, visibleNotes);
    html = page.finish(variables, visibleNotes);
  }

  /** Writes the page, and returns the text for the console, which ends with its address. */
  public String publish(PageFile file, String adviceIfUnwritable) {
    String last;
    try {
      last = "Full report: " + file.write(html);
    } catch (IOException | InvalidPathException unwritable) {
      last = "The page was not written (" + unwritable + "). " + adviceIfUnwritable;
    }
    return (text + TextRenderer.visible(last) + "\n").replace("\n", System.lineSeparator());
  }
}
