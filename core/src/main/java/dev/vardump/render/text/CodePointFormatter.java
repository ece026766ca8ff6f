package dev.vardump.render.text;

import dev.vardump.render.Format;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a string's code points in one of the {@link Format#SPELLINGS}. */
public final class CodePointFormatter {
  private CodePointFormatter() {}

  public static String spell(@Nullable String text, Format format) {
    return text == null
        ? "null"
        : text.codePoints()
            .mapToObj(codePoint -> write(codePoint, format))
            .collect(Collectors.joining(separator(format)));
  }

  public static String separator(Format format) {
    return format == Format.NAMES ? ", " : " ";
  }

  private static String write(int codePoint, Format format) {
    return switch (format) {
      case DEC -> Integer.toString(codePoint);
      case OCT -> Integer.toOctalString(codePoint);
      case BIN -> Integer.toBinaryString(codePoint);
      case CODES -> {
        String hex = write(codePoint, Format.HEX);
        yield "U+" + "0".repeat(Math.max(0, 4 - hex.length())) + hex;
      }
      case NAMES -> {
        String name = Character.getName(codePoint);
        yield name == null ? "UNASSIGNED " + write(codePoint, Format.CODES) : name;
      }
      default -> Integer.toHexString(codePoint).toUpperCase(Locale.ROOT);
    };
  }
}
