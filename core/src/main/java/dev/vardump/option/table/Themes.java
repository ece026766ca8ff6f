package dev.vardump.option.table;

import dev.vardump.option.Theme;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The built-in themes, and the parser of the {@code theme} option. */
public final class Themes implements ValueSyntax<Theme> {
  /**
   * A theme that comes with Vardump. The palette has its terminal colours, which are mid-toned
   * because a terminal's background is unknown. Its light and dark HTML colours are in the
   * stylesheet.
   */
  public record BuiltIn(String name, String palette) implements Theme {
    @Override
    public Map<String, String> colors() {
      String[] colors = palette.split(" ", -1);
      Map<String, String> byLabel = new LinkedHashMap<>();
      for (int i = 0; i < colors.length; i++) {
        byLabel.put(Style.COLORED.get(i).label(), colors[i]);
      }
      return byLabel;
    }
  }

  /** A user's theme, copied so that it cannot change or fail later. */
  public record Custom(String name, Map<String, String> colors) implements Theme {}

  // A palette lists its colours in the order of Style.COLORED.
  public static final BuiltIn MATERIAL =
      new BuiltIn(
          "material", "#4a86e0 #a468d4 #3f9a4d #d06a2c #1f97a6 #d4589a #b08420 #e0524d #7d8891");

  public static final List<BuiltIn> BUILT_IN =
      List.of(
          MATERIAL,
          new BuiltIn(
              "monokai", "#1e9ab0 #6a9a16 #a08c1c #9a6ee8 #ee3a7c #d2700e #d2700e #ee3a7c #88846f"),
          new BuiltIn(
              "solarized",
              "#a8820a #2f88c9 #26968e #cf4a8c #7d9108 #cc5a22 #7479c9 #dc4540 #76898c"),
          new BuiltIn(
              "classic",
              "#2a9a2a #b858b8 #a88a00 #4a78f0 #009a9a #e04848 #c8701a #e04848 #858585"));

  @Override
  public @Nullable Theme read(Object value) {
    if (value instanceof Theme theme) {
      return validated(theme);
    }
    String name = value.toString().strip();
    for (Theme theme : BUILT_IN) {
      if (theme.name().equalsIgnoreCase(name)) {
        return theme;
      }
    }
    Theme custom = ExtensionLoader.byName(Theme.class, Theme::name).get(name);
    if (custom == null) {
      custom = ExtensionLoader.create("theme", name, Theme.class);
    }
    return custom == null ? null : validated(custom);
  }

  private static Theme validated(Theme theme) {
    if (theme instanceof BuiltIn) {
      return theme;
    }
    String name = theme.getClass().getName();
    Map<String, String> given;
    try {
      name = theme.name().strip();
      given = new TreeMap<>(theme.colors());
    } catch (Throwable broken) {
      throw ExtensionLoader.unusable(
          "theme", name, "It threw " + broken.getClass().getName() + ".");
    }
    Map<String, String> colors = new HashMap<>();
    for (Map.Entry<String, String> color : given.entrySet()) {
      try {
        String option =
            OptionValue.of(OptionValue.COLOR_PREFIX + color.getKey(), color.getValue()).name();
        colors.put(option.substring(OptionValue.COLOR_PREFIX.length()), color.getValue());
      } catch (IllegalArgumentException invalid) {
        throw ExtensionLoader.unusable(
            "theme", name, "Its colours are wrong: " + invalid.getMessage());
      }
    }
    return new Custom(name, Map.copyOf(colors));
  }

  @Override
  public String expected() {
    List<String> names = new ArrayList<>();
    for (Theme theme : BUILT_IN) {
      names.add(theme.name());
    }
    names.addAll(ExtensionLoader.byName(Theme.class, Theme::name).keySet());
    return "one of " + String.join(", ", names);
  }

  @Override
  public String write(Theme value) {
    return value.name();
  }
}
