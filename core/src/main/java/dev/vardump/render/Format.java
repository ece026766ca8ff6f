package dev.vardump.render;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The output formats of a dump. */
public enum Format {
  TEXT,
  ANSI,
  HTML,
  JSON,
  BRIEF,
  SOURCE,
  HEX,
  DEC,
  OCT,
  BIN,
  CODES,
  NAMES,
  QUOTE;

  /** The formats that list a string's code points. */
  public static final List<Format> SPELLINGS = List.of(HEX, DEC, OCT, BIN, CODES, NAMES);

  /** Returns the format with this name among those given, ignoring case, or null. */
  public static @Nullable Format named(String name, List<Format> among) {
    for (Format format : among) {
      if (format.name().equalsIgnoreCase(name.strip())) {
        return format;
      }
    }
    return null;
  }

  /** Returns the formats' names in lower case, separated by commas. */
  public static String words(List<Format> formats) {
    return formats.stream()
        .map(Format::name)
        .collect(Collectors.joining(", "))
        .toLowerCase(Locale.ROOT);
  }
}
