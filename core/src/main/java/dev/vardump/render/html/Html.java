package dev.vardump.render.html;

import dev.vardump.type.Ascii;
import org.jspecify.annotations.Nullable;

/** Escapes text for HTML and XML, in content and in quoted attributes alike. */
public final class Html {
  private static final boolean[] SAFE_ASCII = new boolean[0x80];

  static {
    for (char c = ' '; c < SAFE_ASCII.length; c++) {
      SAFE_ASCII[c] = entity(c) == null;
    }
  }

  private Html() {}

  public static String escape(String text) {
    StringBuilder out = new StringBuilder(text.length() + 16);
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      String entity = c > '>' ? null : entity(c);
      if (entity == null) {
        out.append(c);
      } else {
        out.append(entity);
      }
    }
    return out.toString();
  }

  /** Whether a character is ASCII and needs no escaping. */
  static boolean isSafeAscii(char c) {
    return c < SAFE_ASCII.length && SAFE_ASCII[c];
  }

  private static @Nullable String entity(char c) {
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      case '\'' -> "&#39;";
      case '\n', '\r', '\t' -> null;
      // XML has no way to write the other control characters.
      default -> c < ' ' ? Ascii.escape(c) : null;
    };
  }
}
