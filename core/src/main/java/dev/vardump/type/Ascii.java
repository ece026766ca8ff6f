package dev.vardump.type;

import java.util.HexFormat;

/**
 * Recognises plain ASCII text, which needs no escaping and takes one terminal cell for each
 * character.
 */
public final class Ascii {
  private Ascii() {}

  /** Returns whether the character is printable ASCII other than a double quote or a backslash. */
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

  /** Returns a code point as the Unicode escapes of Java and JSON. */
  public static String escape(int codePoint) {
    StringBuilder units = new StringBuilder();
    for (char unit : Character.toChars(codePoint)) {
      units.append("\\u").append(HexFormat.of().toHexDigits(unit));
    }
    return units.toString();
  }
}
