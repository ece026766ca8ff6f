package dev.vardump.host.report;

import dev.vardump.Dumper;
import dev.vardump.host.CapturedValues;
import dev.vardump.host.NamedValues;
import dev.vardump.host.Page;
import dev.vardump.host.assertion.Equality;
import dev.vardump.option.Option;
import dev.vardump.option.table.CutMark;
import dev.vardump.render.diff.DiffRenderer;
import dev.vardump.render.html.Html;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays a failure out as an HTML page that stands alone: no script, and nothing to fetch. */
final class FailurePage {
  private static final int DIFFERENCES = 1000;
  private static final String WITHHELD =
      "// Not written, since a filter, toDump or an option hides or changes a part of it.\n"
          + "// Dump.source(value) gives it all the same.";

  private final Page page = new Page();
  private final StringBuilder out = new StringBuilder();
  private boolean headed;

  FailurePage(String title) {
    out.append("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"/>");
    out.append("<meta name=\"viewport\" content=\"width=device-width\"/>");
    element("title", title);
    out.append("<style>").append(stylesheet()).append("</style></head><body>\n");
  }

  private static String stylesheet() {
    try (InputStream in = FailurePage.class.getResourceAsStream("failure.css")) {
      return in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unstyledIsStillReadable) {
      return "";
    }
  }

  void heading(String heading, List<String> code) {
    element(headed ? "h2" : "h1", heading);
    headed = true;
    if (!code.isEmpty()) {
      element("pre", String.join("\n", code));
    }
  }

  void differences(DiffRenderer differences) {
    out.append(differences.html(DIFFERENCES, page.state)).append('\n');
  }

  /** The two need not be in any variable, so the page has them whole. */
  void sides(Finding.Sides sides, Equality equality, Dumper dumper) {
    NamedValues both =
        new NamedValues()
            .addChosen("expected", sides.expected())
            .addChosen("actual", sides.actual());
    folded("The two values", both.capture(dumper).html(page));
    // Source reads every field, and no one asked for this one: it must show no more than a dump.
    String source =
        equality.showsActualWhole()
            ? dumper.with(Option.NAME, "expected").source(sides.actual())
            : WITHHELD;
    folded(
        "The actual value as Java, to paste as the expected one",
        "<pre>" + Html.escape(source) + "</pre>");
  }

  private void folded(String summary, String html) {
    out.append("<details class=\"more\">");
    element("summary", summary);
    out.append(html).append("</details>\n");
  }

  void skip(int failures) {
    if (failures > 0) {
      element("p", CutMark.of(failures, "failure"));
    }
  }

  String finish(@Nullable CapturedValues state, List<String> notes) {
    if (state != null) {
      out.append(state.html(page)).append('\n');
    }
    notes.forEach(note -> element("p", note));
    return out.append("</body></html>\n").toString();
  }

  /** A project may link one copy of the stylesheet from its own pages, which this is not among. */
  static Dumper styled(Dumper dumper) {
    return dumper.with(Option.STYLESHEET, "inline");
  }

  private void element(String tag, String text) {
    out.append('<').append(tag).append('>').append(Html.escape(text));
    out.append("</").append(tag).append(">\n");
  }
}
