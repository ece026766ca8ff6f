package dev.vardump.option.table;

import dev.vardump.option.Option;
import dev.vardump.option.Theme;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An immutable set of values, one for every option. */
public final class Settings {
  public static final Settings DEFAULTS = defaults();

  private final Object[] values;
  private final Map<Style, Integer> colors;

  private Settings(Object[] values, Map<Style, Integer> colors) {
    this.values = values;
    this.colors = colors;
  }

  private static Settings defaults() {
    List<OptionDefinition<?>> options = OptionDefinition.all();
    Object[] values = new Object[options.size()];
    for (OptionDefinition<?> row : options) {
      values[row.index()] = row.defaultValue();
    }
    return new Settings(values, Map.of());
  }

  @SuppressWarnings("unchecked") // Each slot holds a value of its option's type.
  public <T> T get(Option<T> option) {
    return (T) values[OptionDefinition.of(option).index()];
  }

  public boolean is(Option<String> option, String word) {
    return get(option).equals(word);
  }

  /** Returns a limit, or {@code Integer.MAX_VALUE} if 0 or {@code fulldump} removes it. */
  public int limit(Option<Integer> option) {
    int limit = get(option);
    return limit == 0 || get(Option.FULLDUMP) ? Integer.MAX_VALUE : limit;
  }

  /** Returns the colours that the user chose, through a custom theme or {@code colors.<label>}. */
  public Map<Style, Integer> customColors() {
    if (colors.isEmpty() && !(get(Option.THEME) instanceof Themes.Custom)) {
      return Map.of();
    }
    Map<Style, Integer> custom = new EnumMap<>(Style.class);
    if (get(Option.THEME) instanceof Themes.Custom theme) {
      for (Style style : Style.COLORED) {
        String color = theme.colors().get(style.label());
        if (color != null) {
          custom.put(style, ColorParser.parse(color));
        }
      }
    }
    custom.putAll(colors);
    return custom;
  }

  /** Returns the built-in theme that supplies every colour the user did not choose. */
  public Theme baseTheme() {
    return get(Option.THEME) instanceof Themes.BuiltIn theme ? theme : Themes.MATERIAL;
  }

  /** Returns a copy with one option changed. The value is not validated. */
  public <T> Settings with(Option<T> option, T value) {
    return with(new OptionValue.OfOption(OptionDefinition.of(option), value));
  }

  public Settings with(OptionValue assignment) {
    if (assignment instanceof OptionValue.OfOption option) {
      Object[] changed = values.clone();
      changed[option.definition().index()] = option.value();
      return new Settings(changed, colors);
    }
    OptionValue.OfColor color = (OptionValue.OfColor) assignment;
    Map<Style, Integer> changed = new HashMap<>(colors);
    changed.put(color.style(), color.rgb());
    return new Settings(values, changed);
  }
}
