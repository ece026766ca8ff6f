package dev.vardump.option.table;

import dev.vardump.option.Option;
import dev.vardump.option.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One checked {@code name = value}, from code, a file or a template. */
public sealed interface OptionValue {
  String COLOR_PREFIX = "colors.";

  /** The option's name as the table spells it. */
  String name();

  /** Sets a row of the table. */
  record OfOption(OptionDefinition<?> row, Object value) implements OptionValue {
    @Override
    public String name() {
      return row.name();
    }
  }

  /** Sets one colour. */
  record OfColor(Style style, int rgb) implements OptionValue {
    @Override
    public String name() {
      return COLOR_PREFIX + style.label();
    }
  }

  /** Checks a value, which may be typed or text, or throws with the allowed values. */
  static OptionValue of(Option<?> option, @Nullable Object value) {
    OptionDefinition<?> row = OptionDefinition.of(option);
    Object read = value == null ? null : row.syntax().read(value);
    if (read == null) {
      throw refusal(row.name(), value, row.syntax().expected());
    }
    return new OfOption(row, read);
  }

  /** Whether an option or a colour has this name, in any letter case. */
  static boolean isName(String name) {
    return names().contains(name.strip().toLowerCase(Locale.ROOT));
  }

  private static List<String> names() {
    List<String> names = new ArrayList<>();
    for (OptionDefinition<?> row : OptionDefinition.all()) {
      names.add(row.name());
    }
    for (Style style : Style.COLORED) {
      names.add(COLOR_PREFIX + style.label());
    }
    return names;
  }

  /** Checks a name, in any letter case, and its value, or throws with the nearest valid name. */
  static OptionValue of(String name, @Nullable Object value) {
    String wanted = name.strip().toLowerCase(Locale.ROOT);
    for (OptionDefinition<?> row : OptionDefinition.all()) {
      if (row.name().equals(wanted)) {
        return of(row, value);
      }
    }
    for (Style style : Style.COLORED) {
      if (wanted.equals(COLOR_PREFIX + style.label())) {
        int rgb = ColorParser.parse(String.valueOf(value));
        if (rgb < 0) {
          throw refusal(wanted, value, ColorParser.EXPECTED);
        }
        return new OfColor(style, rgb);
      }
    }
    throw new IllegalArgumentException(
        "Unknown option "
            + SpellingSuggestions.quote(name)
            + ". Did you mean \""
            + SpellingSuggestions.nearest(wanted, names())
            + "\"?"
            + (wanted.startsWith(COLOR_PREFIX) ? " The labels are " + Style.labels() + "." : ""));
  }

  private static IllegalArgumentException refusal(
      String name, @Nullable Object value, String expected) {
    String given = value instanceof Theme theme ? theme.name() : String.valueOf(value);
    return new IllegalArgumentException(
        "Option "
            + name
            + " cannot be "
            + SpellingSuggestions.quote(given)
            + ". Use "
            + expected
            + ".");
  }
}
