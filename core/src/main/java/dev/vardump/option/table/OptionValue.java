package dev.vardump.option.table;

import dev.vardump.option.Option;
import dev.vardump.option.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A validated {@code name = value} assignment, from code, a file or a template. */
public sealed interface OptionValue {
  String COLOR_PREFIX = "colors.";

  /** Returns the option's canonical name. */
  String name();

  /** An assignment to an option. */
  record OfOption(OptionDefinition<?> definition, Object value) implements OptionValue {
    @Override
    public String name() {
      return definition.name();
    }
  }

  /** An assignment to one colour. */
  record OfColor(Style style, int rgb) implements OptionValue {
    @Override
    public String name() {
      return COLOR_PREFIX + style.label();
    }
  }

  /** Validates a value, which may be typed or text. The error lists the allowed values. */
  static OptionValue of(Option<?> option, @Nullable Object value) {
    OptionDefinition<?> row = OptionDefinition.of(option);
    Object read = value == null ? null : row.syntax().read(value);
    if (read == null) {
      throw invalidValue(row.name(), value, row.syntax().expected());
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

  /** Validates a name, ignoring case, and its value. The error suggests the nearest valid name. */
  static OptionValue of(String name, @Nullable Object value) {
    String normalized = name.strip().toLowerCase(Locale.ROOT);
    for (OptionDefinition<?> row : OptionDefinition.all()) {
      if (row.name().equals(normalized)) {
        return of(row, value);
      }
    }
    for (Style style : Style.COLORED) {
      if (normalized.equals(COLOR_PREFIX + style.label())) {
        int rgb = ColorParser.parse(String.valueOf(value));
        if (rgb < 0) {
          throw invalidValue(normalized, value, ColorParser.EXPECTED);
        }
        return new OfColor(style, rgb);
      }
    }
    throw new IllegalArgumentException(
        "Unknown option "
            + SpellingSuggestions.quote(name)
            + ". Did you mean \""
            + SpellingSuggestions.nearest(normalized, names())
            + "\"?"
            + (normalized.startsWith(COLOR_PREFIX)
                ? " The labels are " + Style.labels() + "."
                : ""));
  }

  private static IllegalArgumentException invalidValue(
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
