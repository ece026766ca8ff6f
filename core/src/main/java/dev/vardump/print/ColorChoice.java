package dev.vardump.print;

import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.render.AnsiPalette;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Decides from the options and the environment whether an output gets colours, and how many. */
final class ColorChoice {
  private ColorChoice() {}

  static @Nullable AnsiPalette paletteFor(Output output, Settings settings) {
    boolean always = settings.is(Option.COLORED, "true");
    if (!(output instanceof StandardStream stream)) {
      return always ? new AnsiPalette(settings, AnsiPalette.Depth.TRUE_COLOR) : null;
    }
    boolean colored = always || (settings.is(Option.COLORED, "auto") && suits(stream));
    return colored ? new AnsiPalette(settings, depth()) : null;
  }

  private static boolean suits(StandardStream stream) {
    String forced = variable("FORCE_COLOR");
    if (!variable("NO_COLOR").isEmpty() || forced.equals("0") || forced.equals("false")) {
      return false;
    }
    return !forced.isEmpty() || (!variable("TERM").equals("dumb") && stream.isTerminal());
  }

  private static AnsiPalette.Depth depth() {
    String forced = variable("FORCE_COLOR");
    String term = variable("TERM");
    String colorTerm = variable("COLORTERM");
    if (forced.equals("2")) {
      return AnsiPalette.Depth.COLORS_256;
    }
    if (forced.equals("3")
        || colorTerm.equals("truecolor")
        || colorTerm.equals("24bit")
        || term.endsWith("-direct")
        || !variable("WT_SESSION").isEmpty()) {
      return AnsiPalette.Depth.TRUE_COLOR;
    }
    return term.contains("256") ? AnsiPalette.Depth.COLORS_256 : AnsiPalette.Depth.COLORS_16;
  }

  private static String variable(String name) {
    try {
      String value = System.getenv(name);
      return value == null ? "" : value.toLowerCase(Locale.ROOT);
    } catch (SecurityException forbidden) {
      return "";
    }
  }
}
