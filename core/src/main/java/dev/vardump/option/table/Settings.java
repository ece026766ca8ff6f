package dev.vardump.option.table;

import dev.vardump.option.Option;
import dev.vardump.option.Theme;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A value for every option. Immutable. */
public final class Settings {
  public static final Settings DEFAULTS = defaults();

  private final Object[] values;
  private final Map<Style, Integer> colors;

  private Settings(Object[] values, Map<Style, Integer> colors) {
    this.values = values;
    this.colors = colors;
  }

  private static Settings defaults() {
    List<OptionDefinition<?>> rows = OptionDefinition.all();
    Object[] values = new Object[rows.size()];
    for (OptionDefinition<?> row : rows) {
      values[row.index()] = row.defaultValue();
    }
    return new Settings(values, Map.of());
  }

  @SuppressWarnings("unchecked") // Only a row's own syntax or type fills its slot.
  public <T> T get(Option<T> option) {
    return (T) values[OptionDefinition.of(option).index()];
  }

  public boolean is(Option<String> option, String word) {
    return get(option).equals(word);
  }

  /** A display limit as a plain bound: 0 and {@code fulldump} both lift it. */
  public int limit(Option<Integer> option) {
    int limit = get(option);
    return limit == 0 || get(Option.FULLDUMP) ? Integer.MAX_VALUE : limit;
  }

  /** The colours that the user chose, by their own theme and by {@code colors.<label>}. */
  public Map<Style, Integer> ownColors() {
    if (colors.isEmpty() && !(get(Option.THEME) instanceof Themes.Custom)) {
      return Map.of();
    }
    Map<Style, Integer> own = new EnumMap<>(Style.class);
    if (get(Option.THEME) instanceof Themes.Custom theme) {
      for (Style style : Style.COLORED) {
        String color = theme.colors().get(style.label());
        if (color != null) {
          own.put(style, ColorParser.parse(color));
        }
      }
    }
    own.putAll(colors);
    return own;
  }

  /** The built-in theme that gives every colour the user did not choose. */
  public Theme baseTheme() {
    return get(Option.THEME) instanceof Themes.BuiltIn theme ? theme : Themes.MATERIAL;
  }

  /** Sets an option to a value that is known to be good. */
  public <T> Settings with(Option<T> option, T value) {
    return with(new OptionValue.OfOption(OptionDefinition.of(option), value));
  }

  public Settings with(OptionValue assignment) {
    if (assignment instanceof OptionValue.OfOption option) {
      Object[] changed = values.clone();
      changed[option.row().index()] = option.value();
      return new Settings(changed, colors);
    }
    OptionValue.OfColor color = (OptionValue.OfColor) assignment;
    Map<Style, Integer> changed = new HashMap<>(colors);
    changed.put(color.style(), color.rgb());
    return new Settings(values, changed);
  }
}
