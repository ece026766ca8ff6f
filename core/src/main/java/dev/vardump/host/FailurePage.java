package dev.vardump.host;

import dev.vardump.Dumper;
import dev.vardump.option.Option;
import dev.vardump.render.DiffRenderer;
import dev.vardump.render.Html;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Lays a failure out as an HTML page that stands alone: no script, and nothing to fetch. */
final class FailurePage {
  private static final int DIFFERENCES = 1000;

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

  void skip(int failures) {
    if (failures > 0) {
      element("p", FailureText.skipMark(failures));
    }
  }

  String finish(Values values, Dumper dumper, List<String> notes) {
    if (!values.isEmpty()) {
      out.append(values.capture(dumper).html(page)).append('\n');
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
