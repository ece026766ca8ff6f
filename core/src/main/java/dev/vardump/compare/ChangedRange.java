package dev.vardump.compare;

import java.util.ArrayList;
import java.util.List;

/** A range in which two long lines differ, from its first changed character to its last. */
record ChangedRange(int leftStart, int leftEnd, int rightStart, int rightEnd) {
  /** A shorter run of equal characters is taken to be a coincidence. */
  private static final int MIN_MATCH_LENGTH = 12;

  /** Changes that lie within this many characters are shown together. */
  private static final int MAX_MERGED_LENGTH = 60;

  /** In longer lines, characters are paired by position alone. */
  private static final int MAX_ALIGNED_LENGTH = 200_000;

  static List<ChangedRange> between(String left, String right, int maxRanges) {
    int start = TextDiff.commonPrefix(left, right);
    int end = 0;
    while (end < Math.min(left.length(), right.length()) - start
        && left.charAt(left.length() - 1 - end) == right.charAt(right.length() - 1 - end)) {
      end++;
    }
    int leftEnd = left.length() - end;
    int rightEnd = right.length() - end;
    int[] partners =
        Math.max(leftEnd, rightEnd) - start > MAX_ALIGNED_LENGTH
            ? null
            : ListAlignment.of(chars(left, start, leftEnd), chars(right, start, rightEnd));
    List<ChangedRange> ranges = new ArrayList<>();
    int leftFrom = start;
    int rightFrom = start;
    for (int at = start; at < leftEnd && ranges.size() <= maxRanges; ) {
      int partner =
          partners == null
              ? at
              : partners[at - start] == ListAlignment.UNPAIRED ? -1 : start + partners[at - start];
      int run = 0;
      while (partner >= rightFrom
          && at + run < leftEnd
          && partner + run < rightEnd
          && left.charAt(at + run) == right.charAt(partner + run)) {
        run++;
      }
      if (run >= MIN_MATCH_LENGTH) {
        add(new ChangedRange(leftFrom, at, rightFrom, partner), ranges);
        leftFrom = at + run;
        rightFrom = partner + run;
      }
      at += Math.max(1, run);
    }
    if (ranges.size() <= maxRanges) {
      add(new ChangedRange(leftFrom, leftEnd, rightFrom, rightEnd), ranges);
    }
    return ranges;
  }

  private static void add(ChangedRange next, List<ChangedRange> ranges) {
    ChangedRange last = ranges.isEmpty() ? null : ranges.get(ranges.size() - 1);
    if (last != null
        && Math.max(next.leftEnd - last.leftStart, next.rightEnd - last.rightStart)
            <= MAX_MERGED_LENGTH) {
      ranges.set(
          ranges.size() - 1,
          new ChangedRange(last.leftStart, next.leftEnd, last.rightStart, next.rightEnd));
    } else if (last == null || next.leftStart < next.leftEnd || next.rightStart < next.rightEnd) {
      ranges.add(next);
    }
  }

  private static long[] chars(String text, int from, int to) {
    return text.substring(from, to).chars().asLongStream().toArray();
  }
}
