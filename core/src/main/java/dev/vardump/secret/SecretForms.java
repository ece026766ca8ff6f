package dev.vardump.secret;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vardump.type.JdkClasses;
import java.net.URI;
import java.nio.ByteBuffer;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Date;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Turns a secret value into the strings that it may appear as. It runs no user code. */
final class SecretForms {
  /** Only the start of a longer secret is looked for elsewhere. */
  private static final int MAX_LENGTH = 65_536;

  private SecretForms() {}

  /** Returns the value as text, with bytes as Latin-1, or null if it is not a simple value. */
  static @Nullable String textOf(@Nullable Object value) {
    if (value instanceof char[] chars) {
      return new String(chars, 0, Math.min(chars.length, MAX_LENGTH));
    } else if (value instanceof byte[] bytes) {
      return new String(bytes, 0, Math.min(bytes.length, MAX_LENGTH), ISO_8859_1);
    } else if (value instanceof ByteBuffer buffer) {
      byte[] bytes = new byte[Math.min(buffer.remaining(), MAX_LENGTH)];
      buffer.get(buffer.position(), bytes);
      return textOf(bytes);
    } else if (value instanceof Enum<?> constant) {
      return constant.name();
    } else if (value == null || !JdkClasses.owns(value.getClass())) {
      return null;
    } else if (value instanceof CharSequence chars) {
      return chars.subSequence(0, Math.min(chars.length(), MAX_LENGTH)).toString();
    }
    boolean simple =
        value instanceof Number
            || value instanceof Character
            || value instanceof UUID
            || value instanceof URI
            || isCommonplace(value);
    return simple ? value.toString() : null;
  }

  /** Whether the value is one that unrelated data often has too, however long its text is. */
  static boolean isCommonplace(Object value) {
    return value instanceof Enum || value instanceof TemporalAccessor || value instanceof Date;
  }

  /** Returns the strings that a value with this text is commonly written as. They may repeat. */
  static List<String> of(Object value, String text) {
    if (value instanceof byte[] || value instanceof ByteBuffer) {
      byte[] bytes = text.getBytes(ISO_8859_1);
      String hex = HexFormat.of().formatHex(bytes);
      return List.of(
          text,
          new String(bytes, UTF_8),
          hex,
          hex.toUpperCase(Locale.ROOT),
          listed(bytes),
          Base64.getEncoder().withoutPadding().encodeToString(bytes),
          Base64.getUrlEncoder().withoutPadding().encodeToString(bytes));
    }
    String utf8 = new String(text.getBytes(UTF_8), ISO_8859_1);
    String bare = hasScheme(text) ? text.substring(text.indexOf(' ') + 1) : text.strip();
    if (text.length() < Redactor.MIN_LENGTH && !(value instanceof char[])) {
      return List.of(text, utf8, bare);
    }
    String chars = Arrays.toString(text.toCharArray());
    return List.of(
        text, utf8, bare, chars.substring(1, chars.length() - 1), listed(text.getBytes(UTF_8)));
  }

  /** Returns bytes as {@link Arrays#toString} lists them, without the brackets. */
  private static String listed(byte[] bytes) {
    String list = Arrays.toString(bytes);
    return list.substring(1, list.length() - 1);
  }

  /** Whether the text is the value of an {@code Authorization} header. */
  static boolean hasScheme(String text) {
    return text.startsWith("Bearer ") || text.startsWith("Basic ");
  }

  /** Returns what a value that was found inside a text stands for, without quoting or escapes. */
  static String decoded(String found, boolean quoted) {
    if (quoted) {
      return Escaping.BACKSLASH.decode(found);
    } else if (found.startsWith("{") && found.endsWith("}")) {
      return found.substring(1, found.length() - 1).replace("}}", "}");
    }
    String bytes = Escaping.URL.decode(found);
    return bytes.equals(found) ? found : new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }

  /**
   * Returns the values that an object's fields may hold, when its {@code toString} writes this
   * text: the items of a list or record, and the bytes behind Base64.
   */
  static List<Object> partsOf(String found, boolean quoted) {
    List<Object> parts = new ArrayList<>();
    for (String part : quoted ? new String[] {found} : found.split("[\\s,:=\"'()\\[\\]{}]+", -1)) {
      parts.add(Escaping.BACKSLASH.decode(part));
      if (part.length() >= Redactor.MIN_LENGTH
          && part.length() % 4 != 1
          && part.matches("[A-Za-z0-9+/]+")) {
        parts.add(new String(Base64.getDecoder().decode(part), ISO_8859_1));
      }
    }
    return parts;
  }
}
