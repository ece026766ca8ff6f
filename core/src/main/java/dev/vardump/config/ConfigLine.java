package dev.vardump.config;

import dev.vardump.option.Option;
import dev.vardump.option.table.OptionValue;
import dev.vardump.option.table.Row;
import dev.vardump.option.table.ValueSyntax;
import java.util.Locale;

/** The grammar of one line. What breaks it is an {@link IllegalArgumentException} with the fix. */
final class ConfigLine {
  private static final String COMMENTS = "A comment needs a line of its own.";

  private ConfigLine() {}

  /** The package or class in a header such as {@code [com.shop.billing]}. */
  static String section(String line) {
    String name = line.endsWith("]") ? trim(line.substring(1, line.length() - 1)) : "";
    name = name.endsWith(".*") ? name.substring(0, name.length() - 2) : name;
    boolean valid = !("." + name + ".").contains("..");
    for (int i = 0; i < name.length(); i++) {
      valid &= name.charAt(i) == '.' || Character.isJavaIdentifierPart(name.charAt(i));
    }
    if (!valid) {
      throw new IllegalArgumentException(
          "This section is skipped. Write one package or class, as in [com.shop.billing],"
              + " alone on its line.");
    }
    return name;
  }

  static String name(String line) {
    return trim(line.substring(0, Math.max(0, line.indexOf('=')))).toLowerCase(Locale.ROOT);
  }

  static SourcedOption option(String line, String place) {
    String name = name(line);
    if (name.isEmpty()) {
      // The line itself is not repeated: in a file named by mistake it could be a password.
      throw new IllegalArgumentException("Write name = value, [a.section] or # a comment.");
    }
    if (name.startsWith("vardump.") || SystemProperties.isSettingOfItsOwn(name)) {
      throw misplaced(name.replace("vardump.", ""));
    }
    String value = trim(line.substring(line.indexOf('=') + 1));
    if (!OptionValue.isName(name)) {
      return SourcedOption.of(name, value, place);
    }
    if (value.length() > 1 && (value.startsWith("\"") || value.startsWith("'"))) {
      return SourcedOption.of(name, unquoted(name, value), place);
    }
    if (hasComment(value) && !isFreeText(name)) {
      throw new IllegalArgumentException(COMMENTS + " Move it, or put the value in quotes.");
    }
    return SourcedOption.of(name, value, place);
  }

  private static IllegalArgumentException misplaced(String name) {
    return new IllegalArgumentException(
        SystemProperties.isSettingOfItsOwn(name)
            ? "This is a system property, not an option. Pass it to java as -Dvardump." + name + "."
            : "Leave out \"vardump.\", which only system properties start with.");
  }

  private static String unquoted(String name, String value) {
    String quote = value.substring(0, 1);
    if (!value.endsWith(quote)) {
      throw new IllegalArgumentException(
          "The value starts with "
              + quote
              + ", so end the line with one."
              + (hasComment(value) ? " " + COMMENTS : ""));
    }
    String text = value.substring(1, value.length() - 1);
    // Quotes are how indent tells a text from a number.
    return name.equals(Option.INDENT.name()) ? '"' + text + '"' : text;
  }

  private static boolean hasComment(String value) {
    return value.contains(" #") || value.contains("\t#");
  }

  /** Elsewhere a comment would silently become part of a path, or of a name to mask. */
  private static boolean isFreeText(String name) {
    for (Row<?> row : Row.all()) {
      if (row.name().equals(name)) {
        return row.syntax() == ValueSyntax.TEXT && row.access() == Row.Access.LOOK;
      }
    }
    return false;
  }

  /** Also takes off what comes unseen with pasted text: no-break spaces and byte-order marks. */
  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || c == 0xfeff || c == 0x200b || Character.isSpaceChar(c);
  }
}
