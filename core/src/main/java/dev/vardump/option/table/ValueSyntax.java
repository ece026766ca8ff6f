package dev.vardump.option.table;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Parses, validates and writes one kind of option value. */
public interface ValueSyntax<T> {
  ValueSyntax<Integer> COUNT = new Count();
  ValueSyntax<Boolean> FLAG = new Flag();
  ValueSyntax<String> TEXT = new AnyText();
  ValueSyntax<String> INDENT = new Indent();
  ValueSyntax<List<String>> NAMES = new Names();
  ValueSyntax<Integer> LEVELS = new Levels();
  ValueSyntax<String> PRESERVE = oneOf("begin", "end", "extremes", "middle", "none");

  /** Returns the value, given either as its own type or as text, or null if it is invalid. */
  @Nullable T read(Object value);

  /** Describes the valid values, in words that can follow "Use" in an error message. */
  String expected();

  /** Returns the value as it would be written in a file. */
  String write(T value);

  static ValueSyntax<String> oneOf(String... words) {
    return new Words(List.of(words));
  }

  /** A whole number that is not negative. */
  final class Count implements ValueSyntax<Integer> {
    @Override
    public @Nullable Integer read(Object value) {
      try {
        int count = Integer.parseInt(value.toString().strip());
        return count < 0 ? null : count;
      } catch (NumberFormatException notACount) {
        return null;
      }
    }

    @Override
    public String expected() {
      return "a whole number from 0 to " + Integer.MAX_VALUE;
    }

    @Override
    public String write(Integer value) {
      return value.toString();
    }
  }

  /** A count, or {@code all}. */
  final class Levels implements ValueSyntax<Integer> {
    @Override
    public @Nullable Integer read(Object value) {
      return COUNT.read(
          value.toString().strip().equalsIgnoreCase("all") ? Integer.MAX_VALUE : value);
    }

    @Override
    public String expected() {
      return "all, or a number of levels";
    }

    @Override
    public String write(Integer value) {
      return value == Integer.MAX_VALUE ? "all" : value.toString();
    }
  }

  /** A boolean, in any of its usual spellings. */
  final class Flag implements ValueSyntax<Boolean> {
    @Override
    public @Nullable Boolean read(Object value) {
      return switch (value.toString().strip().toLowerCase(Locale.ROOT)) {
        case "true", "1", "yes", "on" -> true;
        case "false", "0", "no", "off" -> false;
        default -> null;
      };
    }

    @Override
    public String expected() {
      return "true or false (or 1/0, yes/no, on/off)";
    }

    @Override
    public String write(Boolean value) {
      return value.toString();
    }
  }

  /** Any text, taken as it is. */
  final class AnyText implements ValueSyntax<String> {
    @Override
    public String read(Object value) {
      return value.toString();
    }

    @Override
    public String expected() {
      return "any text";
    }

    @Override
    public String write(String value) {
      boolean plain =
          !value.isEmpty() && value.strip().equals(value) && "\"'".indexOf(value.charAt(0)) < 0;
      return plain ? value : '"' + value + '"';
    }
  }

  /** A number of spaces, or the text of one level. */
  final class Indent implements ValueSyntax<String> {
    private static final int MAX_WIDTH = 16;

    @Override
    public @Nullable String read(Object value) {
      // This is the only escape that a file supports, since a tab is hard to see.
      String text = value.toString().replace("\\t", "\t");
      Integer spaces = COUNT.read(text);
      if (spaces != null) {
        return spaces > MAX_WIDTH ? null : " ".repeat(spaces);
      }
      if (text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")) {
        text = text.substring(1, text.length() - 1);
      } else if (text.chars().anyMatch(Character::isLetterOrDigit)) {
        return null;
      }
      return text.length() <= MAX_WIDTH ? text : null;
    }

    @Override
    public String expected() {
      return "a number of spaces up to " + MAX_WIDTH + ", or a quoted string that long";
    }

    @Override
    public String write(String value) {
      return value.replace(" ", "").isEmpty() ? String.valueOf(value.length()) : '"' + value + '"';
    }
  }

  /**
   * One of a fixed list of words. If the list has {@code true}, all the spellings of a boolean are
   * accepted.
   */
  record Words(List<String> words) implements ValueSyntax<String> {
    @Override
    public @Nullable String read(Object value) {
      Boolean flag = words.contains("true") ? FLAG.read(value) : null;
      String word = (flag == null ? value : flag).toString().strip().toLowerCase(Locale.ROOT);
      return words.contains(word) ? word : null;
    }

    @Override
    public String expected() {
      return "one of " + String.join(", ", words);
    }

    @Override
    public String write(String value) {
      return value;
    }
  }

  /** A collection of names, or a comma-separated text. Quotes are removed. */
  final class Names implements ValueSyntax<List<String>> {
    @Override
    public List<String> read(Object value) {
      return NameListParser.read(value);
    }

    @Override
    public String expected() {
      return "names separated by commas";
    }

    @Override
    public String write(List<String> value) {
      return NameListParser.write(value);
    }
  }
}
