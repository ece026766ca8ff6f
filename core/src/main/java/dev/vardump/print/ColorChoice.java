package dev.vardump.print;

import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.render.AnsiPalette;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Decides from the options and the environment whether an output is coloured, and with which colour
 * depth.
 */
final class ColorChoice {
  private ColorChoice() {}

  static @Nullable AnsiPalette paletteFor(Output output, Settings settings) {
    boolean always = settings.is(Option.COLORED, "true");
    if (!(output instanceof StandardStream stream)) {
      return always ? new AnsiPalette(settings, AnsiPalette.Depth.TRUE_COLOR) : null;
    }
    boolean colored = always || (settings.is(Option.COLORED, "auto") && supportsColor(stream));
    return colored ? new AnsiPalette(settings, depth()) : null;
  }

  private static boolean supportsColor(StandardStream stream) {
    String forced = environmentVariable("FORCE_COLOR");
    if (!environmentVariable("NO_COLOR").isEmpty()
        || forced.equals("0")
        || forced.equals("false")) {
      return false;
    }
    return !forced.isEmpty()
        || (!environmentVariable("TERM").equals("dumb") && stream.isTerminal());
  }

  private static AnsiPalette.Depth depth() {
    String forced = environmentVariable("FORCE_COLOR");
    String term = environmentVariable("TERM");
    String colorTerm = environmentVariable("COLORTERM");
    if (forced.equals("2")) {
      return AnsiPalette.Depth.COLORS_256;
    }
    if (forced.equals("3")
        || colorTerm.equals("truecolor")
        || colorTerm.equals("24bit")
        || term.endsWith("-direct")
        || !environmentVariable("WT_SESSION").isEmpty()) {
      return AnsiPalette.Depth.TRUE_COLOR;
    }
    return term.contains("256") ? AnsiPalette.Depth.COLORS_256 : AnsiPalette.Depth.COLORS_16;
  }

  private static String environmentVariable(String name) {
    try {
      String value = System.getenv(name);
      return value == null ? "" : value.toLowerCase(Locale.ROOT);
    } catch (SecurityException forbidden) {
      return "";
    }
  }
}
