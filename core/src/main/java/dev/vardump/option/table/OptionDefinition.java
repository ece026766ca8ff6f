package dev.vardump.option.table;

import dev.vardump.option.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** One option: its name, syntax, default and meaning, and what a template may do with it. */
public record OptionDefinition<T>(
    int index, String name, ValueSyntax<T> syntax, T defaultValue, Access access, String meaning)
    implements Option<T> {

  /** What a template may do with an option. */
  public enum Access {
    /** It changes only how things look. */
    LOOK,
    /** A template may set it, but not to 0. */
    LIMIT,
    /** Templates may not set it. */
    CODE
  }

  private static final List<OptionDefinition<?>> DEFINED = new ArrayList<>();

  /** Adds a row to the table. Only the constants of {@link Option} call this. */
  public static <T> Option<T> define(
      String name, ValueSyntax<T> syntax, T defaultValue, Access access, String meaning) {
    OptionDefinition<T> row =
        new OptionDefinition<>(DEFINED.size(), name, syntax, defaultValue, access, meaning);
    DEFINED.add(row);
    return row;
  }

  public static <T> OptionDefinition<T> of(Option<T> option) {
    return (OptionDefinition<T>) option;
  }

  public static List<OptionDefinition<?>> all() {
    // Touching one constant makes Option define them all.
    Objects.requireNonNull(Option.NODE_MAX);
    return Collections.unmodifiableList(DEFINED);
  }

  /** The value as it would be written in a {@code .vardump} file. */
  public String write(Settings settings) {
    return syntax.write(settings.get(this));
  }

  @Override
  public String toString() {
    return name;
  }
}
