package dev.vardump.type;

import java.util.HexFormat;

/** Recognises text that can be written as it is, a cell a character, which most text can. */
public final class Ascii {
  private Ascii() {}

  /** Printable ASCII, with no quote or backslash. */
  public static boolean isPlain(char c) {
    return c >= ' ' && c <= '~' && c != '"' && c != '\\';
  }

  public static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isPlain(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** A code point as the Unicode escapes of Java and JSON. */
  public static String escape(int codePoint) {
    StringBuilder units = new StringBuilder();
    for (char unit : Character.toChars(codePoint)) {
      units.append("\\u").append(HexFormat.of().toHexDigits(unit));
    }
    return units.toString();
  }
}
