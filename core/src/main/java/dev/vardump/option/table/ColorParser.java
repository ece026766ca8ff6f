package dev.vardump.option.table;

import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Parses a colour written as {@code #rrggbb}, {@code rgb(r,g,b)} or a name. */
public final class ColorParser {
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

  static final String EXPECTED =
      "#rrggbb, rgb(r,g,b) with parts up to 255, or one of " + String.join(", ", NAMED.keySet());

  private ColorParser() {}

  /** Returns the colour as 0xrrggbb, or -1 if the text is not a colour. */
  public static int parse(String text) {
    String color = text.strip().toLowerCase(Locale.ROOT);
    try {
      if (color.length() == 7 && color.startsWith("#")) {
        return HexFormat.fromHexDigits(color, 1, 7);
      }
      if (color.startsWith("rgb(") && color.endsWith(")")) {
        return ofParts(color.substring("rgb(".length(), color.length() - 1).split(",", -1));
      }
    } catch (NumberFormatException notANumber) {
      return -1;
    }
    return NAMED.getOrDefault(color, -1);
  }

  private static int ofParts(String[] parts) {
    int rgb = 0;
    for (String written : parts) {
      int part = Integer.parseInt(written.strip());
      if (part < 0 || part > 255) {
        return -1;
      }
      rgb = (rgb << 8) | part;
    }
    return parts.length == 3 ? rgb : -1;
  }
}
