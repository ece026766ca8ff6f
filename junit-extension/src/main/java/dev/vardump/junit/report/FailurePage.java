package dev.vardump.junit.report;

import dev.vardump.Dumper;
import dev.vardump.capture.CapturedObjects;
import dev.vardump.junit.assertion.EqualityComparison;
import dev.vardump.option.Option;
import dev.vardump.option.table.TruncationMark;
import dev.vardump.render.Section;
import dev.vardump.render.diff.DiffRenderer;
import dev.vardump.render.html.Html;
import dev.vardump.render.html.HtmlRenderer;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.session.CapturedValues;
import dev.vardump.session.NamedValues;
import dev.vardump.session.Page;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** Lays a failure out as an HTML page that stands alone: no script, and nothing to fetch. */
public final class FailurePage {
  private static final int DIFFERENCES = 1000;
  private static final String WITHHELD =
      "// Not written, since a filter, toDump or an option hides or changes a part of it.\n"
          + "// Dump.source(value) gives it all the same.";

  private final Dumper dumper;
  private final Page page = new Page();
  private final StringBuilder out = new StringBuilder();

  FailurePage(Dumper dumper) {
    this.dumper = dumper;
  }

  /** A whole document. */
  public static String around(String title, String body, List<String> notes) {
    return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"/>"
        + "<meta name=\"viewport\" content=\"width=device-width\"/>"
        + element("title", title)
        + "<style>"
        + stylesheet()
        + "</style></head><body>\n"
        + body
        + notes.stream().map(note -> element("p", note)).collect(Collectors.joining())
        + "</body></html>\n";
  }

  private static String stylesheet() {
    try (InputStream in = FailurePage.class.getResourceAsStream("failure.css")) {
      return in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unstyledIsStillReadable) {
      return "";
    }
  }

  /** The first has the failure's own message. */
  void finding(FailureText.Block block, String message, String sides) {
    out.append(element(out.isEmpty() ? "h1" : "h2", block.heading()));
    if (!message.isEmpty()) {
      out.append(block("message", message));
    }
    if (!block.code().isEmpty()) {
      out.append(element("pre", String.join("\n", block.code())));
    }
    DiffRenderer differences = block.differences();
    if (differences != null) {
      out.append(differences.html(DIFFERENCES, page.state)).append('\n');
    }
    out.append(sides);
  }

  /** The two need not be in any variable, so the page has them whole. */
  String sidesOf(ReadFinding read, KnownSecrets secrets) {
    FailureDetails.Sides sides = read.finding.sides();
    EqualityComparison equality = read.equality;
    if (sides == null || equality == null) {
      return "";
    }
    CapturedObjects survey = new CapturedObjects();
    CapturedValues both =
        new NamedValues()
            .addChosen("expected", sides.expected())
            .addChosen("actual", sides.actual())
            .capture(dumper, survey);
    survey.objects().forEach(secrets::noteInside);
    if (survey.isCustomised() && !sides.written().isEmpty()) {
      // What a filter or toDump keeps out of a dump, toString has put in the message.
      secrets.replace(sides.written().get(0), dumper.brief(sides.expected()));
      secrets.replace(sides.written().get(1), dumper.brief(sides.actual()));
    }
    // Source reads every field, and no one asked for this one: it must show no more than a dump.
    String source =
        equality.showsActualWhole()
            ? dumper.with(Option.NAME, "expected").source(sides.actual())
            : WITHHELD;
    return folded("The two values", both.html(page), false)
        + folded(
            "The actual value as Java, to paste as the expected one",
            element("pre", source),
            false);
  }

  void skip(int failures) {
    if (failures > 0) {
      out.append(element("p", TruncationMark.of(failures, "failure")));
    }
  }

  void method(List<SourceListing.Line> lines) {
    StringBuilder html = new StringBuilder("<div class=\"source\">");
    for (SourceListing.Line line : lines) {
      html.append(line.marked() ? "<mark>" : "<span>")
          .append("<i>")
          .append(line.number())
          .append("</i>")
          .append(Html.escape(line.code()))
          .append(line.marked() ? "\n</mark>" : "\n</span>");
    }
    out.append(lines.isEmpty() ? "" : folded("The test", html + "</div>", true));
  }

  /** They are written as one dump, so that the links between them hold. */
  void values(CapturedValues values, List<Section> sections) {
    if (!sections.isEmpty()) {
      out.append(HtmlRenderer.render(values.tree(), sections, values.settings(), page.state));
      out.append('\n');
    }
  }

  void trace(String trace) {
    out.append(folded("Stack trace", block("trace", trace), false));
  }

  String body() {
    return out.toString();
  }

  private static String folded(String summary, String html, boolean open) {
    return "<details class=\"more\""
        + (open ? " open=\"\">" : ">")
        + element("summary", summary)
        + html
        + "</details>\n";
  }

  private static String block(String style, String text) {
    String visible =
        text.replace("\t", "    ")
            .lines()
            .map(TextRenderer::visible)
            .collect(Collectors.joining("\n"));
    return "<div class=\"" + style + "\">" + Html.escape(visible) + "</div>\n";
  }

  /** A project may link one copy of the stylesheet from its own pages, which this is not among. */
  static Dumper styled(Dumper dumper) {
    return dumper.with(Option.STYLESHEET, "inline");
  }

  public static String element(String tag, String text) {
    return "<" + tag + ">" + Html.escape(text) + "</" + tag + ">\n";
  }
}
