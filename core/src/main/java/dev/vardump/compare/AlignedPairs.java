package dev.vardump.compare;

/** Lists which item of one sequence goes with which of another, in reading order. */
final class AlignedPairs {
  /** Unequal runs are paired by likeness only while that takes at most this many trials. */
  private static final int MOST_TRIALS = 400;

  /** Takes two indexes, of which one may be {@link ListAlignment#UNPAIRED}. */
  interface Sink {
    void pair(int left, int right);
  }

  /** Scores how much two items that are not equal have in common. */
  interface Score {
    int of(int left, int right);
  }

  private AlignedPairs() {}

  static void of(long[] left, long[] right, Score likeness, Sink sink) {
    int[] partners = ListAlignment.of(left, right);
    int leftStart = 0;
    int rightStart = 0;
    for (int i = 0; i <= left.length; i++) {
      int partner = i < left.length ? partners[i] : right.length;
      if (partner != ListAlignment.UNPAIRED) {
        unequal(leftStart, i, rightStart, partner, likeness, sink);
        if (i < left.length) {
          sink.pair(i, partner);
        }
        leftStart = i + 1;
        rightStart = partner + 1;
      }
    }
  }

  /** Each item of the shorter run is taken to be a changed item of the longer. */
  private static void unequal(
      int leftStart, int leftEnd, int rightStart, int rightEnd, Score likeness, Sink sink) {
    boolean choose = (long) (leftEnd - leftStart) * (rightEnd - rightStart) <= MOST_TRIALS;
    int i = leftStart;
    int j = rightStart;
    while (i < leftEnd || j < rightEnd) {
      int surplus = (leftEnd - i) - (rightEnd - j);
      if (j == rightEnd
          || (choose && surplus > 0 && isBetterLater(i, j, surplus, true, likeness))) {
        sink.pair(i++, ListAlignment.UNPAIRED);
      } else if (i == leftEnd
          || (choose && surplus < 0 && isBetterLater(i, j, -surplus, false, likeness))) {
        sink.pair(ListAlignment.UNPAIRED, j++);
      } else {
        sink.pair(i++, j++);
      }
    }
  }

  private static boolean isBetterLater(int i, int j, int spare, boolean onLeft, Score likeness) {
    int now = likeness.of(i, j);
    for (int skip = 1; skip <= spare; skip++) {
      if ((onLeft ? likeness.of(i + skip, j) : likeness.of(i, j + skip)) > now) {
        return true;
      }
    }
    return false;
  }
}
