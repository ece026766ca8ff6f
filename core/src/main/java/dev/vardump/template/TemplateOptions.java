package dev.vardump.template;

import dev.vardump.option.Option;
import dev.vardump.option.table.OptionDefinition;
import dev.vardump.option.table.OptionValue;
import dev.vardump.option.table.Settings;
import dev.vardump.option.table.SpellingSuggestions;
import dev.vardump.option.table.Style;
import dev.vardump.render.Format;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options of one dump in a template, limited to those that a template may set. */
public final class TemplateOptions {
  /** The engine reads {@code value} itself, but it is suggested for a misspelt name. */
  private static final String VALUE = "value";

  private static final String LABEL = "label";
  private static final String FORMAT = "format";

  /** Java source is excluded, since it reveals more than a dump does. */
  private static final List<Format> FORMATS =
      Stream.of(Format.values()).filter(format -> format != Format.SOURCE).toList();

  private static final List<String> ALLOWED = allowed();
  private static final List<String> SUGGESTED =
      Stream.concat(Stream.of(VALUE), ALLOWED.stream()).toList();

  private final Map<String, Object> options = new LinkedHashMap<>();
  private final List<OptionValue> values = new ArrayList<>();
  @Nullable String label;
  @Nullable Format format;

  private static List<String> allowed() {
    List<String> names = new ArrayList<>(List.of(LABEL, FORMAT));
    for (OptionDefinition<?> definition : OptionDefinition.all()) {
      if (definition.access() != OptionDefinition.Access.APPLICATION_ONLY) {
        names.add(definition.name());
      }
    }
    for (Style style : Style.COLORED) {
      names.add(OptionValue.COLOR_PREFIX + style.label());
    }
    return List.copyOf(names);
  }

  /**
   * Returns the canonical spelling of an option's name.
   *
   * @throws IllegalArgumentException if a template may not set it; the message names the nearest
   *     option that it may set
   */
  public static String checkName(String written) {
    String name = written.strip().toLowerCase(Locale.ROOT);
    if (ALLOWED.contains(name)) {
      return name;
    }
    if (name.equals(VALUE)) {
      throw new IllegalArgumentException(
          "The value to dump is not an option. Give it once, before the options.");
    }
    String nearest = SpellingSuggestions.quote(SpellingSuggestions.nearest(name, SUGGESTED));
    if (OptionDefinition.all().stream().anyMatch(definition -> definition.name().equals(name))) {
      throw new IllegalArgumentException(
          "A template may not set "
              + name
              + ", only how a dump looks and its limits (the nearest such option is "
              + nearest
              + "). Set it on the Dumper or in the .vardump file.");
    }
    throw new IllegalArgumentException(
        "Unknown option " + SpellingSuggestions.quote(written) + ". Did you mean " + nearest + "?");
  }

  /**
   * Sets the label, the format or an option.
   *
   * @throws IllegalArgumentException if the name or value is wrong; the message says what is right
   */
  public void set(String written, @Nullable Object value) {
    String name = checkName(written);
    if (value == null) {
      throw new IllegalArgumentException(
          "The value of option " + name + " is missing or null. Give it one, or leave it out.");
    }
    if (name.equals(LABEL)) {
      label = value.toString();
    } else if (name.equals(FORMAT)) {
      format = Format.named(value.toString(), FORMATS);
      if (format == null) {
        throw new IllegalArgumentException(
            "Option format cannot be "
                + SpellingSuggestions.quote(value.toString())
                + ". Use one of "
                + Format.words(FORMATS)
                + ".");
      }
    } else {
      OptionValue checked = OptionValue.of(name, value);
      if (liftsLimit(checked)) {
        throw new IllegalArgumentException(
            "A template may not lift a limit, as " + name + " = 0 would. Use 1 or more.");
      }
      options.put(name, value);
      values.add(checked);
    }
  }

  private static boolean liftsLimit(OptionValue assignment) {
    return assignment instanceof OptionValue.OfOption option
        && option.definition().access() == OptionDefinition.Access.LIMIT
        && option.value().equals(0);
  }

  /** Returns the application's settings with these options applied. */
  Settings applyTo(Settings application) {
    Settings settings = application;
    for (OptionValue value : values) {
      settings = settings.with(value);
    }
    for (Option<Integer> limit : List.of(Option.LIBRARY_DEPTH, Option.PAGE_MAX)) {
      if (settings.limit(limit) > application.limit(limit)) {
        throw new IllegalArgumentException(
            "A template may only lower "
                + limit.name()
                + ", which is "
                + application.get(limit)
                + ". Raise it on the Dumper or in the .vardump file.");
      }
    }
    return settings;
  }

  /** Returns the options for the dumper. {@code ignore_keys} adds to the application's list. */
  Map<String, Object> forCapture(Settings application, Settings requested) {
    Map<String, Object> all = new LinkedHashMap<>(options);
    // A nonce is new with each request, and matters only when the dump is written.
    all.remove(Option.NONCE.name());
    // TemplateDump calls the getters itself, since it knows which ones the engine allows.
    all.put(Option.GETTERS.name(), false);
    if (all.containsKey(Option.IGNORE_KEYS.name())) {
      Set<String> ignored = new LinkedHashSet<>(application.get(Option.IGNORE_KEYS));
      ignored.addAll(requested.get(Option.IGNORE_KEYS));
      all.put(Option.IGNORE_KEYS.name(), List.copyOf(ignored));
    }
    return all;
  }
}
