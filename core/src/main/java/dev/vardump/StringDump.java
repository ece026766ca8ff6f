package dev.vardump;

import dev.vardump.source.JavaLiterals;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Shows what is really in a string, one code point or byte at a time.
 *
 * <pre>{@code
 * StringDump.hex("Ĝis!");                   // 11C 69 73 21
 * StringDump.hex("Ĝis!".getBytes(UTF_8));   // C4 9C 69 73 21
 * StringDump.names("Ĝi");    // LATIN CAPITAL LETTER G WITH CIRCUMFLEX, LATIN SMALL LETTER I
 * }</pre>
 *
 * <p>The result is plain ASCII and covers the whole argument: nothing is cut or masked. A lone
 * surrogate counts as a code point, and null gives {@code null} as text.
 */
public final class StringDump {
  private enum Notation {
    HEX,
    DEC,
    OCT,
    BIN,
    CODES,
    NAMES
  }

  private StringDump() {}

  /** Returns the code points in hexadecimal: {@code 11C 69}. */
  public static String hex(@Nullable String text) {
    return dump(text, Notation.HEX);
  }

  /** Returns the bytes in hexadecimal: {@code C4 9C 69}. */
  public static String hex(byte @Nullable [] bytes) {
    return hex(unsigned(bytes));
  }

  /** Returns the code points in decimal: {@code 284 105}. */
  public static String dec(@Nullable String text) {
    return dump(text, Notation.DEC);
  }

  /** Returns the bytes in decimal, from 0 to 255: {@code 196 156 105}. */
  public static String dec(byte @Nullable [] bytes) {
    return dec(unsigned(bytes));
  }

  /** Returns the code points in octal: {@code 434 151}. */
  public static String oct(@Nullable String text) {
    return dump(text, Notation.OCT);
  }

  /** Returns the bytes in octal: {@code 304 234 151}. */
  public static String oct(byte @Nullable [] bytes) {
    return oct(unsigned(bytes));
  }

  /** Returns the code points in binary: {@code 100011100 1101001}. */
  public static String bin(@Nullable String text) {
    return dump(text, Notation.BIN);
  }

  /** Returns the bytes in binary: {@code 11000100 10011100 1101001}. */
  public static String bin(byte @Nullable [] bytes) {
    return bin(unsigned(bytes));
  }

  /** Returns the code points as Unicode writes them: {@code U+011C U+0069}. */
  public static String codes(@Nullable String text) {
    return dump(text, Notation.CODES);
  }

  /** Returns the code point that each byte is in Latin-1: {@code U+00C4 U+009C U+0069}. */
  public static String codes(byte @Nullable [] bytes) {
    return codes(unsigned(bytes));
  }

  /**
   * Returns the Unicode names, separated by commas. A code point that this JDK does not know is
   * written as {@code UNASSIGNED U+0378}.
   */
  public static String names(@Nullable String text) {
    return dump(text, Notation.NAMES);
  }

  /** Returns the name of the character that each byte is in Latin-1. */
  public static String names(byte @Nullable [] bytes) {
    return names(unsigned(bytes));
  }

  /** Returns a Java string literal, in which everything but printable ASCII is escaped. */
  public static String quote(@Nullable String text) {
    return text == null ? "null" : JavaLiterals.string(text);
  }

  /** Latin-1 turns each byte into the code point of the same number. */
  private static @Nullable String unsigned(byte @Nullable [] bytes) {
    return bytes == null ? null : new String(bytes, StandardCharsets.ISO_8859_1);
  }

  private static String dump(@Nullable String text, Notation notation) {
    if (text == null) {
      return "null";
    }
    StringBuilder dump = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      int codePoint = text.codePointAt(at);
      if (at > 0) {
        dump.append(notation == Notation.NAMES ? ", " : " ");
      }
      dump.append(write(codePoint, notation));
      at += Character.charCount(codePoint);
    }
    return dump.toString();
  }

  private static String write(int codePoint, Notation notation) {
    return switch (notation) {
      case HEX -> Integer.toHexString(codePoint).toUpperCase(Locale.ROOT);
      case DEC -> Integer.toString(codePoint);
      case OCT -> Integer.toOctalString(codePoint);
      case BIN -> Integer.toBinaryString(codePoint);
      case CODES -> {
        String hex = write(codePoint, Notation.HEX);
        yield "U+" + "0".repeat(Math.max(0, 4 - hex.length())) + hex;
      }
      case NAMES -> {
        String name = Character.getName(codePoint);
        yield name == null ? "UNASSIGNED " + write(codePoint, Notation.CODES) : name;
      }
    };
  }
}
