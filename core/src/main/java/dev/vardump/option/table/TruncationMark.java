package dev.vardump.option.table;

import dev.vardump.option.Option;

/** Writes the mark that stands where something was left out. */
public final class TruncationMark {
  private TruncationMark() {}

  /** As an {@code *_overflow} option words it. A negative count is one that is not known. */
  public static String of(Settings settings, Option<String> wording, int count) {
    return settings.get(wording).replace("__SKIPPED__", count < 0 ? "more" : String.valueOf(count));
  }

  /** For what no option words, as in {@code (...skipping 2 fields...)}. */
  public static String of(int count, String unit) {
    return "(...skipping " + count + " " + unit + (count == 1 ? "...)" : "s...)");
  }
}
