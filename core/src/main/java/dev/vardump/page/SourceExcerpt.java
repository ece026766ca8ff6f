package dev.vardump.page;

import static dev.vardump.page.Markup.element;

import dev.vardump.syntax.Lexer;
import dev.vardump.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Writes numbered lines of source, some of them highlighted. */
public final class SourceExcerpt {
  private static final Set<String> KEYWORDS =
      Set.of(
          ("abstract assert boolean break byte case catch char class continue default do double else"
                  + " enum extends false final finally float for fun if implements import instanceof"
                  + " int interface long new null override package private protected public return"
                  + " short static super switch synchronized this throw throws true try val var void"
                  + " while")
              .split(" "));

  /** How a line stands out. */
  public enum Highlight {
    NONE,
    /** The line ran. */
    EXECUTED,
    /** The failure passed through the line. */
    FAILED
  }

  /** One line of an excerpt. */
  public record Line(int number, Markup code, Highlight highlight) {
    /** Returns a line of Java or Kotlin, with syntax colours. */
    public static Line ofCode(int number, String code, Highlight highlight) {
      return new Line(number, colored(code), highlight);
    }

    /** Returns a line without colours, in which the given range, unless empty, is underlined. */
    public static Line ofText(int number, String text, Highlight highlight, int from, int to) {
      return new Line(
          number,
          Markup.join(
              List.of(
                  Markup.text(text.substring(0, from)),
                  element("mark", text.substring(from, to)),
                  Markup.text(text.substring(to)))),
          highlight);
    }
  }

  private SourceExcerpt() {}

  /**
   * Returns the lines in a box, or nothing if there are no lines and no caption.
   *
   * @param caption goes above the lines, such as their location; it may be empty
   */
  public static Markup html(Markup caption, List<Line> lines) {
    List<Markup> parts = new ArrayList<>();
    if (!caption.isEmpty()) {
      parts.add(element("figcaption", caption));
    }
    if (!lines.isEmpty()) {
      parts.add(element("table", Markup.join(lines.stream().map(SourceExcerpt::row).toList())));
    }
    return parts.isEmpty() ? Markup.EMPTY : element("figure.source", Markup.join(parts));
  }

  private static Markup row(Line line) {
    return element(
        line.highlight == Highlight.NONE
            ? "tr"
            : "tr." + line.highlight.name().toLowerCase(Locale.ROOT),
        element("th", String.valueOf(line.number)),
        element("td", line.code));
  }

  /** Colours one line by itself, since an excerpt may start anywhere in a file. */
  private static Markup colored(String code) {
    if (code.stripLeading().startsWith("*")) {
      return element("span.comment", code);
    }
    List<Token> tokens = Lexer.tokens(code, false);
    List<Markup> parts = new ArrayList<>();
    int end = 0;
    for (Token token : tokens) {
      int start = code.indexOf(token.text(), end);
      parts.add(Markup.text(code.substring(end, start)));
      parts.add(colored(token));
      end = start + token.text().length();
    }
    String rest = code.substring(end);
    parts.add(
        rest.stripLeading().startsWith("/") ? element("span.comment", rest) : Markup.text(rest));
    return Markup.join(parts);
  }

  private static Markup colored(Token token) {
    char first = token.text().charAt(0);
    if (first == '"' || first == '\'') {
      return element("span.string", token.text());
    } else if (Character.isDigit(first)) {
      return element("span.number", token.text());
    }
    return KEYWORDS.contains(token.text())
        ? element("span.keyword", token.text())
        : Markup.text(token.text());
  }
}
