package dev.vardump.option.table;

import dev.vardump.option.Option;

/** Writes the text that marks where something was truncated. */
public final class TruncationMark {
  private TruncationMark() {}

  /** Returns the mark that an {@code *_overflow} option defines. A negative count means unknown. */
  public static String of(Settings settings, Option<String> wording, int count) {
    return settings.get(wording).replace("__SKIPPED__", count < 0 ? "more" : String.valueOf(count));
  }

  /** Returns a mark that has no option, such as {@code (...skipping 2 fields...)}. */
  public static String of(int count, String unit) {
    return "(...skipping " + count + " " + unit + (count == 1 ? "...)" : "s...)");
  }
}
