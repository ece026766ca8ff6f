package dev.vardump.compare;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds a short series of insertions and removals that turns one sequence into another, in bounded
 * time.
 */
final class EditSearch {
  private static final int MAX_EDITS = 400;
  private static final int EDITS_PER_STAGE = 48;
  private static final int NONE = -1;

  private final long[] left;
  private final long[] right;
  private final int[] partners;

  /** The search writes the index of each left item's partner into {@code partners}. */
  EditSearch(long[] left, long[] right, int[] partners) {
    this.left = left;
    this.right = right;
    this.partners = partners;
  }

  /** Pairs the items by the shortest edit script, and returns false if that script is too long. */
  boolean shortest(int leftStart, int leftEnd, int rightStart, int rightEnd) {
    int n = leftEnd - leftStart;
    int m = rightEnd - rightStart;
    // Limiting the edits to the square root of the length keeps the total of many searches linear.
    int maxEdits = (int) Math.min(MAX_EDITS, 16 + 4 * Math.sqrt((double) n + m));
    List<int[]> reached = search(leftStart, n, rightStart, m, maxEdits);
    int best = furthest(reached, n, m);
    int x = best == NONE ? NONE : reached.get(reached.size() - 1)[best];
    boolean found = x == n && x - diagonal(reached, best) == m;
    if (found) {
      retrace(reached, best, leftStart, rightStart);
    }
    return found;
  }

  /**
   * Pairs the items by a series of short searches, each starting where the previous one got
   * furthest.
   */
  void inStages(int leftStart, int leftEnd, int rightStart, int rightEnd) {
    int x = leftStart;
    int y = rightStart;
    while (x < leftEnd && y < rightEnd) {
      List<int[]> reached = search(x, leftEnd - x, y, rightEnd - y, EDITS_PER_STAGE);
      int best = furthest(reached, leftEnd - x, rightEnd - y);
      if (best == NONE) {
        return;
      }
      retrace(reached, best, x, y);
      int advance = reached.get(reached.size() - 1)[best];
      x += advance;
      y += advance - diagonal(reached, best);
    }
  }

  /**
   * Runs Myers' algorithm. Returns, for each number of edits, the left index reached on each
   * diagonal.
   */
  private List<int[]> search(int leftStart, int n, int rightStart, int m, int maxEdits) {
    List<int[]> reached = new ArrayList<>();
    boolean ended = false;
    for (int edits = 0; edits <= maxEdits && !ended; edits++) {
      int[] row = new int[edits + 1];
      for (int i = 0; i <= edits; i++) {
        int x = edits == 0 ? 0 : start(reached.get(edits - 1), i);
        int y = x - (2 * i - edits);
        while (x < n && y < m && left[leftStart + x] == right[rightStart + y]) {
          x++;
          y++;
        }
        row[i] = x;
        ended |= x >= n && y >= m;
      }
      reached.add(row);
    }
    return reached;
  }

  /**
   * Returns the index of the furthest point in the last row, preferring diagonals near the middle.
   */
  private static int furthest(List<int[]> reached, int n, int m) {
    int[] row = reached.get(reached.size() - 1);
    int best = NONE;
    long bestScore = Long.MIN_VALUE;
    for (int i = 0; i < row.length; i++) {
      int y = row[i] - diagonal(reached, i);
      long score = ((long) row[i] + y) * row.length - Math.abs(diagonal(reached, i));
      if (row[i] <= n && y <= m && score > bestScore) {
        best = i;
        bestScore = score;
      }
    }
    return best;
  }

  private static int diagonal(List<int[]> reached, int i) {
    return 2 * i - (reached.size() - 1);
  }

  private static boolean byInsertion(int[] previous, int i) {
    return i == 0 || (i < previous.length && previous[i - 1] < previous[i]);
  }

  private static int start(int[] previous, int i) {
    return byInsertion(previous, i) ? previous[i] : previous[i - 1] + 1;
  }

  private void retrace(List<int[]> reached, int last, int leftStart, int rightStart) {
    int i = last;
    for (int edits = reached.size() - 1; edits >= 0; edits--) {
      int from = edits == 0 ? 0 : start(reached.get(edits - 1), i);
      for (int x = from; x < reached.get(edits)[i]; x++) {
        partners[leftStart + x] = rightStart + x - (2 * i - edits);
      }
      i -= edits > 0 && !byInsertion(reached.get(edits - 1), i) ? 1 : 0;
    }
  }
}
