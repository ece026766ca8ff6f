package dev.vardump.render;

import dev.vardump.option.Option;
import dev.vardump.option.table.Style;
import dev.vardump.tree.Node;
import dev.vardump.tree.TruncationWindow;
import java.util.List;

/** Writes a text node with its quotes and truncation marks, on one line or as a text block. */
final class StringFormatter {
  private final Layout layout;
  private final StyledWriter writer;

  StringFormatter(Layout layout, StyledWriter writer) {
    this.layout = layout;
    this.writer = writer;
  }

  boolean isBlock(Node.Text text) {
    return !text.plain()
        && layout.textBlocks
        && (text.head().indexOf('\n') >= 0 || text.tail().indexOf('\n') >= 0)
        && !(text.head().isBlank() && text.tail().isBlank());
  }

  boolean isBareKey(Node.Text key) {
    if (layout.quoteKeys.equals("true")
        || key.kind() != Node.Text.Kind.QUOTED
        || !key.type().isNone()) {
      return false;
    }
    return layout.quoteKeys.equals("false")
        || (!key.window().isTruncated() && isIdentifier(key.head()));
  }

  /**
   * Whether a key can be written without quotes. Literals keep them, so that "null" is not mistaken
   * for null.
   */
  static boolean isIdentifier(String text) {
    return !text.isEmpty()
        && Character.isJavaIdentifierStart(text.codePointAt(0))
        && text.codePoints()
            .allMatch(c -> Character.isJavaIdentifierPart(c) && !Escapes.isHidden(c))
        && !List.of("null", "true", "false").contains(text);
  }

  void inline(Node.Text text) {
    // An empty value, such as an empty Path, keeps its quotes so that it stays visible.
    if (text.kind() != Node.Text.Kind.QUOTED && text.window().size() > 0) {
      unquoted(text, text.kind() == Node.Text.Kind.NUMBER ? Style.NUMBER : Style.STRING);
    } else if (text.plain() && layout.hasDefaultPunctuation) {
      writer.quoted(text.head());
    } else {
      writer.put(Style.STRING, layout.quotes);
      parts(text, Style.STRING, layout.quotes, true);
      writer.put(Style.STRING, layout.quotes);
    }
  }

  void unquoted(Node.Text text, Style style) {
    if (text.plain() && layout.hasDefaultPunctuation) {
      writer.ascii(style, text.head());
    } else {
      parts(text, style, Escapes.UNQUOTED, false);
    }
  }

  private void parts(Node.Text text, Style style, String quotes, boolean quoted) {
    TruncationWindow window = text.window();
    truncationMark(window.before());
    layout.escapes.content(writer, style, text.head(), quotes, quoted);
    truncationMark(window.between());
    if (!text.tail().isEmpty()) {
      layout.escapes.content(writer, style, text.tail(), quotes, quoted);
    }
    truncationMark(window.after());
  }

  private void truncationMark(int skipped) {
    if (skipped > 0) {
      layout.escapes.name(
          writer, Style.COMMENT, layout.truncationMark(Option.STRING_OVERFLOW, skipped));
    }
  }

  /**
   * Writes a text block. As in Java, the closing quotes are on their own line only if the text ends
   * with a line break.
   */
  void block(Node.Text text) {
    String fence = layout.quotes.repeat(3);
    TruncationWindow window = text.window();
    writer.put(Style.STRING, fence);
    writer.newline();
    truncationMark(window.before());
    lines(text.head());
    truncationMark(window.between());
    lines(text.tail());
    truncationMark(window.after());
    writer.put(Style.STRING, fence);
  }

  private void lines(String text) {
    int start = 0;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
      boolean trailingSpace = end > start && text.charAt(end - 1) == ' ';
      line(text.substring(start, trailingSpace ? end - 1 : end), false);
      if (trailingSpace) {
        writer.ascii(Style.ESCAPE, "\\s");
      }
      writer.newline();
      start = end + 1;
    }
    line(text.substring(start), true);
  }

  /** Quotes in a text block are escaped only where they could be mistaken for its end. */
  private void line(String line, boolean last) {
    boolean confusing =
        line.contains(layout.quotes.repeat(3)) || (last && line.endsWith(layout.quotes));
    layout.escapes.content(
        writer, Style.STRING, line, confusing ? layout.quotes : Escapes.UNQUOTED, true);
  }
}
