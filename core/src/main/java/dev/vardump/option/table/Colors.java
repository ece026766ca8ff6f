package dev.vardump.option.table;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a colour as people write one. */
public final class Colors {
  private static final Map<String, Integer> NAMED =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("black", 0x000000),
              Map.entry("red", 0xcd3131),
              Map.entry("green", 0x0d9c48),
              Map.entry("yellow", 0xb59a00),
              Map.entry("blue", 0x2f6fe0),
              Map.entry("magenta", 0xbc3fbc),
              Map.entry("cyan", 0x1198a8),
              Map.entry("white", 0xffffff),
              Map.entry("gray", 0x808080),
              Map.entry("grey", 0x808080),
              Map.entry("orange", 0xd9730d),
              Map.entry("purple", 0x8e5bd8)));

  private static final Pattern RGB =
      Pattern.compile("rgb\\( *(\\d{1,3}) *, *(\\d{1,3}) *, *(\\d{1,3}) *\\)");

  static final String EXPECTED =
      "#rrggbb, rgb(r,g,b) with parts up to 255, or one of " + String.join(", ", NAMED.keySet());

  private Colors() {}

  /** The colour as 0xrrggbb, or -1 if the text is no colour. */
  public static int parse(String text) {
    String color = text.strip().toLowerCase(Locale.ROOT);
    if (color.matches("#[0-9a-f]{6}")) {
      return Integer.parseInt(color.substring(1), 16);
    }
    Matcher parts = RGB.matcher(color);
    if (!parts.matches()) {
      return NAMED.getOrDefault(color, -1);
    }
    int rgb = 0;
    for (int i = 1; i <= 3; i++) {
      int part = Integer.parseInt(parts.group(i));
      if (part > 255) {
        return -1;
      }
      rgb = (rgb << 8) | part;
    }
    return rgb;
  }
}
