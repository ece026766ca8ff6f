package dev.vardump.cli;

import dev.vardump.StringDump;
import dev.vardump.option.table.Spelling;

/** The ways in which {@code dumpstr} can write a code point. */
enum Mode {
  HEX,
  DEC,
  OCT,
  BIN,
  CODES,
  NAMES;

  static Mode named(String name) throws CommandFailure {
    for (Mode mode : values()) {
      if (mode.name().equalsIgnoreCase(name)) {
        return mode;
      }
    }
    throw CommandFailure.ofUsage(
        (name.isEmpty() ? "The mode is missing" : "Unknown mode " + Spelling.quote(name))
            + ". Use one of hex, dec, oct, bin, codes, names.");
  }

  String dump(String text) {
    return switch (this) {
      case HEX -> StringDump.hex(text);
      case DEC -> StringDump.dec(text);
      case OCT -> StringDump.oct(text);
      case BIN -> StringDump.bin(text);
      case CODES -> StringDump.codes(text);
      case NAMES -> StringDump.names(text);
    };
  }

  String separator() {
    return this == NAMES ? ", " : " ";
  }
}
