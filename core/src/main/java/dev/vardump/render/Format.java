package dev.vardump.render;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The forms that a dump can take. */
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

  /** Those that spell out a string a code point at a time. */
  public static final List<Format> SPELLINGS = List.of(HEX, DEC, OCT, BIN, CODES, NAMES);

  /** The one of these that has the name, in any letter case. */
  public static @Nullable Format named(String name, List<Format> among) {
    for (Format format : among) {
      if (format.name().equalsIgnoreCase(name.strip())) {
        return format;
      }
    }
    return null;
  }

  /** Their names as people write them, with commas between. */
  public static String words(List<Format> formats) {
    return formats.stream()
        .map(Format::name)
        .collect(Collectors.joining(", "))
        .toLowerCase(Locale.ROOT);
  }
}
