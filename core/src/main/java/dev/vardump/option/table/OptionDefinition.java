package dev.vardump.option.table;

import dev.vardump.option.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * Defines one option: its name, syntax, default and description, and whether a template may set it.
 */
public record OptionDefinition<T>(
    int index,
    String name,
    ValueSyntax<T> syntax,
    T defaultValue,
    Access access,
    String description)
    implements Option<T> {

  /** What a template may do with an option. */
  public enum Access {
    /** The option affects only appearance, so a template may set it. */
    APPEARANCE,
    /** The option is a limit. A template may set it, but not to 0. */
    LIMIT,
    /** Only the application may set the option. */
    APPLICATION_ONLY
  }

  private static final List<OptionDefinition<?>> DEFINED = new ArrayList<>();

  /** Registers an option. Only the constants of {@link Option} call this. */
  public static <T> Option<T> define(
      String name, ValueSyntax<T> syntax, T defaultValue, Access access, String meaning) {
    OptionDefinition<T> definition =
        new OptionDefinition<>(DEFINED.size(), name, syntax, defaultValue, access, meaning);
    DEFINED.add(definition);
    return definition;
  }

  public static <T> OptionDefinition<T> of(Option<T> option) {
    return (OptionDefinition<T>) option;
  }

  public static List<OptionDefinition<?>> all() {
    // Reading one constant initialises Option, which defines all the options.
    Objects.requireNonNull(Option.NODE_MAX);
    return Collections.unmodifiableList(DEFINED);
  }

  /** Returns the option's value as it would be written in a {@code .vardump} file. */
  public String write(Settings settings) {
    return syntax.write(settings.get(this));
  }

  @Override
  public String toString() {
    return name;
  }
}
