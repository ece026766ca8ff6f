package dev.vardump.option.table;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How one kind of option value is read, checked and written. */
public interface ValueSyntax<T> {
  ValueSyntax<Integer> COUNT = new Count();
  ValueSyntax<Boolean> FLAG = new Flag();
  ValueSyntax<String> TEXT = new AnyText();
  ValueSyntax<String> INDENT = new Indent();
  ValueSyntax<List<String>> NAMES = new Names();
  ValueSyntax<Integer> LEVELS = new Levels();
  ValueSyntax<String> PRESERVE = oneOf("begin", "end", "extremes", "middle", "none");

  /** The value, from its own type or from text; null if it is not allowed. */
  @Nullable T read(Object value);

  /** What is allowed, to follow "Use". */
  String expected();

  /** The value as a file would give it. */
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
    private static final int WIDEST = 16;

    @Override
    public @Nullable String read(Object value) {
      // A tab is hard to see in a file, which has no escapes otherwise.
      String text = value.toString().replace("\\t", "\t");
      Integer spaces = COUNT.read(text);
      if (spaces != null) {
        return spaces > WIDEST ? null : " ".repeat(spaces);
      }
      if (text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")) {
        text = text.substring(1, text.length() - 1);
      } else if (text.chars().anyMatch(Character::isLetterOrDigit)) {
        return null;
      }
      return text.length() <= WIDEST ? text : null;
    }

    @Override
    public String expected() {
      return "a number of spaces up to " + WIDEST + ", or a quoted string that long";
    }

    @Override
    public String write(String value) {
      return value.replace(" ", "").isEmpty() ? String.valueOf(value.length()) : '"' + value + '"';
    }
  }

  /** One of a few words. Where {@code true} is among them, so are its other spellings. */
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

  /** A collection of names, or one text with commas between them. Quotes are dropped. */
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
