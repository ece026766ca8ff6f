package dev.vardump.render;

import dev.vardump.option.table.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What a template may ask for with {@code format}. Peek and source show too much to be here. */
public enum Format {
  TEXT,
  ANSI,
  HTML,
  JSON,
  BRIEF,
  HEX,
  DEC,
  OCT,
  BIN,
  CODES,
  NAMES,
  QUOTE;

  /** The format of this name, in any letter case; throws with the names there are. */
  public static Format named(String name) {
    List<String> names = Arrays.stream(values()).map(Format::word).toList();
    int index = names.indexOf(name.strip().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new IllegalArgumentException(
          "Option format cannot be "
              + Spelling.quote(name)
              + ". Use one of "
              + String.join(", ", names)
              + ".");
    }
    return values()[index];
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
