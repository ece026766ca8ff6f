package dev.vardump.template;

import dev.vardump.render.Format;
import dev.vardump.render.html.Html;
import dev.vardump.type.Ascii;
import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * The kind of output that a dump is written into, which decides its default format and escaping.
 */
public enum OutputContext {
  /** Among the elements of a page. */
  HTML(Format.HTML),
  /**
   * Inside markup that allows entities but no {@code pre}: XML, a {@code textarea} or a {@code
   * title}.
   */
  XML(Format.TEXT),
  /** In plain text, or where the engine does the escaping. */
  TEXT(Format.TEXT),
  /** In a script, where JSON is a value and any other format is a comment. */
  JAVASCRIPT(Format.TEXT),
  /** In a stylesheet, as a comment. */
  CSS(Format.TEXT),
  /** In the place of a JSON value. */
  JSON(Format.JSON);

  private static final String ESCAPE = "\033";

  final Format defaultFormat;

  OutputContext(Format defaultFormat) {
    this.defaultFormat = defaultFormat;
  }

  /** Escapes a dump so that it cannot break out of this context. */
  String embed(String dump, Format format) {
    return switch (this) {
      case HTML -> format == Format.HTML ? dump : "<pre>" + escapeAroundColors(dump) + "</pre>";
      case XML -> format == Format.HTML ? dump : Html.escape(dump);
      case TEXT -> dump;
      case JAVASCRIPT -> format == Format.JSON ? escapeMarkupInJson(dump) : comment(dump);
      case CSS -> comment(dump);
      case JSON -> escapeMarkupInJson(format == Format.JSON ? dump : stringLiteral(dump));
    };
  }

  /** HTML, unlike XML, may hold the escape character, so ANSI colours survive to a terminal. */
  private static String escapeAroundColors(String text) {
    return Arrays.stream(text.split(ESCAPE, -1))
        .map(Html::escape)
        .collect(Collectors.joining(ESCAPE));
  }

  /**
   * Wraps text in a comment, escaping whatever would close it or the enclosing element or CDATA.
   */
  private static String comment(String text) {
    String safe =
        text.replace("*/", "*\\/")
            .replace("</", "<\\/")
            .replace("<!", "<\\!")
            .replace("]]>", "]]\\>");
    return "/* " + safe + " */";
  }

  private static String stringLiteral(String text) {
    String quoted = text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < quoted.length(); i++) {
      char c = quoted.charAt(i);
      literal.append(c < ' ' ? Ascii.escape(c) : String.valueOf(c));
    }
    return literal.append('"').toString();
  }

  /** JSON has these characters only inside strings, where an escape means the same. */
  private static String escapeMarkupInJson(String json) {
    String safe = json;
    for (char c : new char[] {'<', '>', '&', 0x2028, 0x2029}) {
      safe = safe.replace(String.valueOf(c), Ascii.escape(c));
    }
    return safe;
  }
}
