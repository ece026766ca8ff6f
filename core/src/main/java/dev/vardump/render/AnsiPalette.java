package dev.vardump.render;

import dev.vardump.option.table.ColorParser;
import dev.vardump.option.table.Settings;
import dev.vardump.option.table.Style;
import java.util.EnumMap;
import java.util.Map;

/** A theme's colours as ANSI escape sequences, for a terminal of a given colour depth. */
public final class AnsiPalette {
  /** How many colours a terminal has. */
  public enum Depth {
    TRUE_COLOR,
    COLORS_256,
    COLORS_16
  }

  static final String RESET = "\033[0m";

  private static final int[] CUBE_STEPS = {0, 95, 135, 175, 215, 255};

  private final Map<Style, String> starts = new EnumMap<>(Style.class);

  public AnsiPalette(Settings settings, Depth depth) {
    Map<String, String> base = settings.baseTheme().colors();
    Map<Style, Integer> own = settings.customColors();
    for (Style style : Style.COLORED) {
      int rgb = own.getOrDefault(style, ColorParser.parse(base.getOrDefault(style.label(), "")));
      starts.put(style, "\033[" + code(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff, depth) + "m");
    }
  }

  /** Returns the text in a style's colour. */
  public String paint(Style style, String text) {
    return start(style) + text + RESET;
  }

  String start(Style style) {
    return starts.getOrDefault(style, "");
  }

  private static String code(int red, int green, int blue, Depth depth) {
    return switch (depth) {
      case TRUE_COLOR -> "38;2;" + red + ";" + green + ";" + blue;
      case COLORS_256 -> "38;5;" + nearestOf256(red, green, blue);
      case COLORS_16 -> String.valueOf(nearestOf16(red, green, blue));
    };
  }

  private static int nearestOf256(int red, int green, int blue) {
    int nearest = 16;
    int smallestDistance = Integer.MAX_VALUE;
    // 16 to 231 are a cube of six steps a side; 232 to 255 are greys.
    for (int index = 16; index < 256; index++) {
      int cube = index - 16;
      int grey = 8 + 10 * (index - 232);
      int r = red - (index < 232 ? CUBE_STEPS[cube / 36] : grey);
      int g = green - (index < 232 ? CUBE_STEPS[cube / 6 % 6] : grey);
      int b = blue - (index < 232 ? CUBE_STEPS[cube % 6] : grey);
      int distance = r * r + g * g + b * b;
      if (distance < smallestDistance) {
        smallestDistance = distance;
        nearest = index;
      }
    }
    return nearest;
  }

  /** Matches by hue, because by distance most mid-toned colours would be mapped to grey. */
  private static int nearestOf16(int red, int green, int blue) {
    int max = Math.max(red, Math.max(green, blue));
    int min = Math.min(red, Math.min(green, blue));
    if (max - min < 40) {
      return max < 64 ? 30 : max < 176 ? 90 : max < 240 ? 37 : 97;
    }
    int middle = (max + min) / 2;
    int hue = (red > middle ? 1 : 0) | (green > middle ? 2 : 0) | (blue > middle ? 4 : 0);
    return (max > 240 ? 90 : 30) + hue;
  }
}
