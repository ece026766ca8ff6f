package dev.vardump.config;

import static dev.vardump.option.table.NameListParser.trim;

import dev.vardump.option.Option;
import dev.vardump.option.table.NameListParser;
import dev.vardump.option.table.OptionDefinition;
import dev.vardump.option.table.OptionValue;
import dev.vardump.option.table.ValueSyntax;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Parses one line of a {@code .vardump} file. An invalid line throws an {@link
 * IllegalArgumentException} whose message gives the fix.
 */
final class ConfigLine {
  private static final String COMMENT_ADVICE = "A comment needs a line of its own.";

  private ConfigLine() {}

  /** Returns the package or class in a header such as {@code [com.shop.billing]}. */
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
      // The message does not quote the line, which could hold a password if the wrong file was
      // named.
      throw new IllegalArgumentException("Write name = value, [a.section] or # a comment.");
    }
    if (name.startsWith("vardump.") || SystemProperties.isNonOptionSetting(name)) {
      throw misplaced(name.replace("vardump.", ""));
    }
    String value = value(line);
    if (!OptionValue.isName(name)) {
      return SourcedOption.of(name, value, place);
    }
    boolean quoted = value.length() > 1 && (value.startsWith("\"") || value.startsWith("'"));
    if (quoted && !startsWithQuotedName(name, value)) {
      value = unquoted(name, value);
    } else if (!isFreeText(name)) {
      if (hasComment(value)) {
        throw new IllegalArgumentException(
            COMMENT_ADVICE + " Move it, or put the value in quotes.");
      }
      value = NameListParser.isQuoted(value) ? value.substring(1, value.length() - 1) : value;
    }
    if (name.equals(Option.OUTPUT.name()) && !quoted) {
      checkOutput(value);
    }
    return SourcedOption.of(name, value, place);
  }

  /** Returns the value as it is written. Perl's {@code name => value,} syntax is accepted too. */
  static String value(String line) {
    String value = line.substring(line.indexOf('=') + 1);
    if (!value.startsWith(">")) {
      return trim(value);
    }
    String perl = trim(value.substring(1, value.length() - (value.endsWith(",") ? 1 : 0)));
    // In "prefix =>> " the arrow is a part of the value.
    return !isFreeText(name(line)) || NameListParser.isQuoted(perl) ? perl : trim(value);
  }

  /**
   * Returns whether the value is a list whose first name is quoted, as in {@code "card holder",
   * iban}.
   */
  private static boolean startsWithQuotedName(String name, String value) {
    int end = value.indexOf(value.charAt(0), 1);
    OptionDefinition<?> definition = definitionOf(name);
    return definition != null
        && definition.syntax() == ValueSyntax.NAMES
        && end > 0
        && trim(value.substring(end + 1)).startsWith(",")
        && !value.endsWith(value.substring(0, 1));
  }

  /**
   * Rejects near misses such as {@code stdout;}. Any unknown value is taken as a path, so a typo
   * would send the dumps to a new file.
   */
  private static void checkOutput(String value) {
    String typed = Normalizer.normalize(value, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    for (String word : List.of("stdout", "stderr", "logger")) {
      if (typed.startsWith(word)
          && !value.equalsIgnoreCase(word)
          && typed.substring(word.length()).matches("\\.?|\\s*[,;#].*|\\s+//.*")) {
        throw new IllegalArgumentException(
            "Write " + word + " with nothing after it, or put the name of a file in quotes.");
      }
    }
  }

  private static IllegalArgumentException misplaced(String name) {
    return new IllegalArgumentException(
        SystemProperties.isNonOptionSetting(name)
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
              + (hasComment(value) ? " " + COMMENT_ADVICE : ""));
    }
    String text = value.substring(1, value.length() - 1);
    // The indent option needs its quotes to distinguish a text from a number.
    return name.equals(Option.INDENT.name()) ? '"' + text + '"' : text;
  }

  private static boolean hasComment(String value) {
    return value.contains(" #") || value.contains("\t#");
  }

  /**
   * Returns whether the option takes arbitrary text. In any other option, a trailing comment would
   * silently become part of a path or of a name to mask.
   */
  private static boolean isFreeText(String name) {
    OptionDefinition<?> definition = definitionOf(name);
    return definition != null
        && definition.syntax() == ValueSyntax.TEXT
        && definition.access() == OptionDefinition.Access.APPEARANCE;
  }

  private static @Nullable OptionDefinition<?> definitionOf(String name) {
    for (OptionDefinition<?> definition : OptionDefinition.all()) {
      if (definition.name().equals(name)) {
        return definition;
      }
    }
    return null;
  }
}
