package dev.vardump;

import dev.vardump.render.Format;
import dev.vardump.render.text.CodePointFormatter;
import dev.vardump.source.JavaLiterals;
import java.nio.charset.StandardCharsets;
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
 * <p>The result is plain ASCII and covers the whole argument: nothing is truncated or masked. A
 * lone surrogate counts as a code point, and null gives {@code null} as text.
 */
public final class StringDump {

  private StringDump() {}

  /** Returns the code points in hexadecimal: {@code 11C 69}. */
  public static String hex(@Nullable String text) {
    return CodePointFormatter.spell(text, Format.HEX);
  }

  /** Returns the bytes in hexadecimal: {@code C4 9C 69}. */
  public static String hex(byte @Nullable [] bytes) {
    return hex(unsigned(bytes));
  }

  /** Returns the code points in decimal: {@code 284 105}. */
  public static String dec(@Nullable String text) {
    return CodePointFormatter.spell(text, Format.DEC);
  }

  /** Returns the bytes in decimal, from 0 to 255: {@code 196 156 105}. */
  public static String dec(byte @Nullable [] bytes) {
    return dec(unsigned(bytes));
  }

  /** Returns the code points in octal: {@code 434 151}. */
  public static String oct(@Nullable String text) {
    return CodePointFormatter.spell(text, Format.OCT);
  }

  /** Returns the bytes in octal: {@code 304 234 151}. */
  public static String oct(byte @Nullable [] bytes) {
    return oct(unsigned(bytes));
  }

  /** Returns the code points in binary: {@code 100011100 1101001}. */
  public static String bin(@Nullable String text) {
    return CodePointFormatter.spell(text, Format.BIN);
  }

  /** Returns the bytes in binary: {@code 11000100 10011100 1101001}. */
  public static String bin(byte @Nullable [] bytes) {
    return bin(unsigned(bytes));
  }

  /** Returns the code points as Unicode writes them: {@code U+011C U+0069}. */
  public static String codes(@Nullable String text) {
    return CodePointFormatter.spell(text, Format.CODES);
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
    return CodePointFormatter.spell(text, Format.NAMES);
  }

  /** Returns the name of the character that each byte is in Latin-1. */
  public static String names(byte @Nullable [] bytes) {
    return names(unsigned(bytes));
  }

  /** Returns a Java string literal, in which everything but printable ASCII is escaped. */
  public static String quote(@Nullable String text) {
    return text == null ? "null" : JavaLiterals.string(text);
  }

  /** Decodes as Latin-1, which turns each byte into the code point of the same number. */
  private static @Nullable String unsigned(byte @Nullable [] bytes) {
    return bytes == null ? null : new String(bytes, StandardCharsets.ISO_8859_1);
  }
}
