package dev.vardump.render;

import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.option.table.Style;
import dev.vardump.type.Ascii;

/**
 * Escapes the user's text, so that every character is visible and none can control the terminal.
 */
public final class Escapes {
  /** The quote string for unquoted text, in which a backslash needs no escape. */
  static final String UNQUOTED = "";

  private static final int JOINER = 0x200d;
  private static final int EMOJI_STYLE = 0xfe0f;

  /** The highest code point that is written as itself. */
  private final int highest;

  private final boolean names;

  Escapes(Settings settings) {
    highest =
        switch (settings.get(Option.ESCAPE_CHARS)) {
          case "all" -> -1;
          case "nonascii" -> 0x7f;
          case "nonlatin1" -> 0xff;
          default -> Character.MAX_CODE_POINT;
        };
    names = settings.get(Option.UNICODE_CHARNAMES);
  }

  /** Writes a name or a comment. These stay readable even with {@code escape_chars = all}. */
  public void name(StyledWriter writer, Style style, String text) {
    write(writer, style, text, UNQUOTED, false, Math.max(highest, 0x7f));
  }

  /** Writes a string's content, escaping backslashes if {@code quoted}, and the quote character. */
  void content(StyledWriter writer, Style style, String text, String quotes, boolean quoted) {
    write(writer, style, text, quotes, quoted, highest);
  }

  private void write(
      StyledWriter writer, Style style, String text, String quotes, boolean quoted, int limit) {
    int quote = quotes.isEmpty() ? -1 : quotes.codePointAt(0);
    int plain = 0;
    while (plain < text.length()) {
      char c = text.charAt(plain);
      if (c < ' ' || c > '~' || c == quote || c == '\\') {
        break;
      }
      plain++;
    }
    if (plain == text.length() && limit > 0) {
      writer.ascii(style, text);
      return;
    }
    int written = 0;
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      int next = at + Character.charCount(c);
      boolean backslashed = c == quote || (c == '\\' && quoted);
      if (backslashed || c > limit || (isHidden(c) && !isPartOfEmoji(text, at))) {
        if (written < at) {
          writer.put(style, text.substring(written, at));
        }
        writer.put(
            Style.ESCAPE, backslashed && c <= limit ? "\\" + Character.toString(c) : escape(c));
        written = next;
      }
      at = next;
    }
    if (written < text.length()) {
      writer.put(style, text.substring(written));
    }
  }

  private String escape(int c) {
    int known = "\n\r\t\b\f".indexOf(c);
    if (known >= 0) {
      return "\\" + "nrtbf".charAt(known);
    }
    String name =
        names && Character.getType(c) != Character.SURROGATE ? Character.getName(c) : null;
    if (name != null) {
      return "\\N{" + name + "}";
    }
    return Ascii.escape(c);
  }

  public boolean isAboveLimit(int c) {
    return c > highest;
  }

  /** Whether a character is invisible, looks like a space, or changes the text around it. */
  public static boolean isHidden(int c) {
    if (c < 0x7f) {
      return c < ' ';
    }
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.PRIVATE_USE,
          Character.SPACE_SEPARATOR,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default ->
          c == 0x34f
              || c == 0x115f
              || c == 0x1160
              || c == 0x17b4
              || c == 0x17b5
              || c == 0x2065
              || c == 0x2800
              || c == 0x3164
              || c == 0xffa0
              || (c >= 0x180b && c <= 0x180f)
              || (c >= 0xfdd0 && c <= 0xfdef)
              || (c >= 0xfe00 && c <= 0xfe0f)
              || (c >= 0xfff0 && c <= 0xfff8)
              || (c >= 0xe0000 && c <= 0xe0fff)
              || (c & 0xfffe) == 0xfffe;
    };
  }

  /** A joiner or a variation selector inside an emoji is part of the emoji, and is not escaped. */
  private static boolean isPartOfEmoji(String text, int at) {
    char c = text.charAt(at);
    int before = at == 0 ? 0 : text.codePointBefore(at);
    if (c == EMOJI_STYLE) {
      return isEmoji(before);
    }
    return c == JOINER
        && (isEmoji(before) || before == EMOJI_STYLE)
        && at + 1 < text.length()
        && isEmoji(text.codePointAt(at + 1));
  }

  private static boolean isEmoji(int c) {
    return (c >= 0x2190 && c <= 0x27bf)
        || (c >= 0x2b00 && c <= 0x2bff)
        || (c >= 0x1f000 && c <= 0x1faff);
  }
}
