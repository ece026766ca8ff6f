package dev.vardump.option;

import java.util.Map;

/**
 * A set of colours for dumps, in both terminals and HTML.
 *
 * <pre>{@code
 * Theme sea = Theme.of("sea", Map.of("string", "#1f8a70", "number", "rgb(0, 120, 200)"));
 * Dumper dumper = Dumper.configured().with(Option.THEME, sea);
 * }</pre>
 *
 * <p>To choose your theme by name, as in {@code theme = sea}, implement this interface and register
 * the class with {@link java.util.ServiceLoader}. The option also takes the full name of such a
 * class.
 */
public interface Theme {
  /** Returns the name that selects this theme in the {@code theme} option. */
  String name();

  /**
   * Returns a colour ({@code #rrggbb}, {@code rgb(r,g,b)} or a name) for any of the labels {@code
   * type}, {@code field}, {@code string}, {@code number}, {@code keyword}, {@code escape}, {@code
   * reference}, {@code warning} and {@code comment}. A label that is left out keeps the default
   * theme's colour.
   */
  Map<String, String> colors();

  /** Returns a theme with this name and these {@linkplain #colors colours}. */
  static Theme of(String name, Map<String, String> colors) {
    return new dev.vardump.option.table.Themes.Custom(name, Map.copyOf(colors));
  }
}
