package dev.vardump.junit.expression;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Converts between constant values and their literals in source code. */
final class Literals {
  private static final String ESCAPED = "\\\n\r\t\b";
  private static final String ESCAPES = "\\nrtb";

  private Literals() {}

  static String format(@Nullable Object value) {
    if (value instanceof String || value instanceof Character) {
      return quote(value.toString(), value instanceof String ? '"' : '\'');
    } else if (value instanceof Double || value instanceof Float) {
      String type = value.getClass().getSimpleName();
      return switch (value.toString()) {
        case "NaN" -> type + ".NaN";
        case "Infinity" -> type + ".POSITIVE_INFINITY";
        case "-Infinity" -> type + ".NEGATIVE_INFINITY";
        default -> value + (value instanceof Float ? "f" : "");
      };
    }
    return value + (value instanceof Long ? "L" : "");
  }

  private static String quote(String text, char quote) {
    StringBuilder literal = new StringBuilder().append(quote);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == quote) {
        literal.append('\\').append(c);
      } else if (ESCAPED.indexOf(c) >= 0) {
        literal.append('\\').append(ESCAPES.charAt(ESCAPED.indexOf(c)));
      } else if (Character.isISOControl(c) || !Character.isDefined(c)) {
        literal.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        literal.append(c);
      }
    }
    return literal.append(quote).toString();
  }

  /**
   * Returns the value of a literal: a string, a character, or a number, which is 1 or 0 for a
   * boolean. It returns null for a literal that is rarely written, such as one with an escape.
   */
  static @Nullable Object parse(String literal) {
    if (literal.matches("\"[ !#-\\[\\]-~]*\"")) {
      return literal.substring(1, literal.length() - 1);
    } else if (literal.matches("'[ -~]'")) {
      return literal.charAt(1);
    } else if (literal.matches("(0|[1-9]\\d{0,6})(\\.(0|5|25))?[LlFfDd]?")) {
      // A float holds these numbers exactly, so no conversion can have changed them.
      return Double.valueOf(literal.replaceFirst("[LlFfDd]$", ""));
    }
    return literal.equals("true")
        ? Integer.valueOf(1)
        : literal.equals("false") ? Integer.valueOf(0) : null;
  }
}
