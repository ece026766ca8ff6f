package dev.vardump.template.error;

import dev.vardump.render.html.Html;
import dev.vardump.session.Page;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An explanation as a page that stands alone: no script, and nothing to fetch.
 *
 * @param policy a Content-Security-Policy that allows its styles and nothing else
 */
public record ExplanationPage(String html, String policy) {
  private static final Pattern STYLE = Pattern.compile("(?s)<style[^>]*+>(.*?)</style>");

  static ExplanationPage of(ErrorExplanation explanation) {
    Page page = new Page();
    StringBuilder out =
        new StringBuilder("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"/>");
    out.append("<meta name=\"viewport\" content=\"width=device-width\"/>");
    out.append(element("title", explanation.sentence));
    out.append("<style>").append(stylesheet()).append("</style></head><body>\n");
    out.append(element("h1", explanation.sentence)).append(element("p", explanation.heading));
    if (!explanation.rows.isEmpty()) {
      out.append("<table class=\"source\">");
      explanation.rows.forEach(row -> out.append(row(row, explanation.step)));
      out.append("</table>\n");
    }
    if (explanation.holder != null) {
      out.append(explanation.holder.whole().html(page));
    }
    if (!explanation.names.isEmpty()) {
      out.append(element("p", explanation.names));
    }
    if (explanation.scope != null) {
      out.append(element("h2", "In scope")).append(explanation.scope.whole().html(page));
    }
    out.append(
        element(
            "footer",
            "Shown by Vardump, as vardump.error-page allows. The stack trace is in the log."));
    String html = out.append("</body></html>\n").toString();
    String styles =
        STYLE
            .matcher(html)
            .results()
            .map(style -> hashOf(style.group(1)))
            .collect(Collectors.joining(" "));
    return new ExplanationPage(html, "default-src 'none'; style-src " + styles);
  }

  private static String row(QuotedTemplateLine row, @Nullable String step) {
    String code = row.code();
    int at = row.failed() ? QuotedTemplateLine.find(step, code) : -1;
    String marked =
        step == null || at < 0
            ? Html.escape(code)
            : Html.escape(code.substring(0, at))
                + "<mark>"
                + Html.escape(step)
                + "</mark>"
                + Html.escape(code.substring(at + step.length()));
    return (row.failed() ? "<tr class=\"failed\">" : "<tr>")
        + "<th>"
        + row.number()
        + "</th><td><code>"
        + marked
        + "</code></td></tr>";
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + Html.escape(text) + "</" + tag + ">\n";
  }

  private static String stylesheet() {
    try (InputStream in = ExplanationPage.class.getResourceAsStream("explanation.css")) {
      return in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unstyledIsStillReadable) {
      return "";
    }
  }

  /** A browser hashes the style after it has turned each line end into a line feed. */
  private static String hashOf(String style) {
    try {
      byte[] bytes = style.replace("\r\n", "\n").getBytes(StandardCharsets.UTF_8);
      return "'sha256-"
          + Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-256").digest(bytes))
          + "'";
    } catch (NoSuchAlgorithmException everyJdkHasIt) {
      throw new AssertionError(everyJdkHasIt);
    }
  }
}
