package dev.vardump.compare;

import java.util.ArrayList;
import java.util.List;

/** A place where two long lines differ, from its first changed character to its last. */
record ChangedRange(int leftStart, int leftEnd, int rightStart, int rightEnd) {
  /** Fewer equal characters in a row are taken for chance. */
  private static final int SHORTEST_MATCH = 12;

  /** Changes that lie within this many characters are shown together. */
  private static final int LONGEST = 60;

  /** Beyond this, characters are paired by their places alone. */
  private static final int MOST_ALIGNED = 200_000;

  static List<ChangedRange> between(String left, String right) {
    int start = TextDiff.commonStart(left, right);
    int end = 0;
    while (end < Math.min(left.length(), right.length()) - start
        && left.charAt(left.length() - 1 - end) == right.charAt(right.length() - 1 - end)) {
      end++;
    }
    int leftEnd = left.length() - end;
    int rightEnd = right.length() - end;
    int[] partners =
        Math.max(leftEnd, rightEnd) - start > MOST_ALIGNED
            ? null
            : ListAlignment.of(chars(left, start, leftEnd), chars(right, start, rightEnd));
    List<ChangedRange> stretches = new ArrayList<>();
    int leftFrom = start;
    int rightFrom = start;
    for (int at = start; at < leftEnd; ) {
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
      if (run >= SHORTEST_MATCH) {
        add(new ChangedRange(leftFrom, at, rightFrom, partner), stretches);
        leftFrom = at + run;
        rightFrom = partner + run;
      }
      at += Math.max(1, run);
    }
    add(new ChangedRange(leftFrom, leftEnd, rightFrom, rightEnd), stretches);
    return stretches;
  }

  private static void add(ChangedRange next, List<ChangedRange> stretches) {
    ChangedRange last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
    if (last != null
        && Math.max(next.leftEnd - last.leftStart, next.rightEnd - last.rightStart) <= LONGEST) {
      stretches.set(
          stretches.size() - 1,
          new ChangedRange(last.leftStart, next.leftEnd, last.rightStart, next.rightEnd));
    } else if (last == null || next.leftStart < next.leftEnd || next.rightStart < next.rightEnd) {
      stretches.add(next);
    }
  }

  private static long[] chars(String text, int from, int to) {
    return text.substring(from, to).chars().asLongStream().toArray();
  }
}
