package dev.vardump.compare;

import static dev.vardump.compare.ListAlignment.UNPAIRED;

import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Lists which item of one sequence goes with which item of another, in reading order. Long
 * sequences are aligned a window at a time, so the memory needed does not grow with their length.
 */
final class AlignedPairs {
  private static final int WINDOW = 1 << 17;

  /** Runs of unequal items are paired by similarity only if that takes at most this many scores. */
  private static final int MAX_SCORES = 400;

  /** A sequence of items, which are taken to be equal if their hashes are. */
  record Sequence(int size, IntToLongFunction hashes) {
    long hash(int index) {
      return hashes.applyAsLong(index);
    }

    long sumOfHashes() {
      return IntStream.range(0, size).mapToLong(hashes).sum();
    }

    private long[] hashes(int from, int to) {
      return IntStream.range(from, to).mapToLong(hashes).toArray();
    }
  }

  /** Receives two indexes, of which one may be {@code UNPAIRED}, and returns whether to go on. */
  interface Sink {
    boolean pair(int left, int right);
  }

  /** Scores how much two unequal items have in common. */
  interface Similarity {
    int of(int left, int right);
  }

  private final Similarity similarity;
  private final Sink sink;
  private boolean goOn = true;
  private int nextLeft;
  private int nextRight;

  private AlignedPairs(Similarity similarity, Sink sink) {
    this.similarity = similarity;
    this.sink = sink;
  }

  static void of(Sequence left, Sequence right, Similarity similarity, Sink sink) {
    of(left, right, similarity, sink, WINDOW);
  }

  static void of(Sequence left, Sequence right, Similarity similarity, Sink sink, int window) {
    int leftEnd = left.size;
    int rightEnd = right.size;
    if (Math.max(leftEnd, rightEnd) > window) {
      // Setting the common end aside finds an insertion that is longer than the window.
      while (leftEnd > 0 && rightEnd > 0 && left.hash(leftEnd - 1) == right.hash(rightEnd - 1)) {
        leftEnd--;
        rightEnd--;
      }
    }
    AlignedPairs pairs = new AlignedPairs(similarity, sink);
    while (pairs.goOn && (pairs.nextLeft < leftEnd || pairs.nextRight < rightEnd)) {
      pairs.alignWindow(left, leftEnd, right, rightEnd, window);
    }
    pairs.pairUnequal(left.size, right.size);
  }

  private void alignWindow(Sequence left, int leftEnd, Sequence right, int rightEnd, int window) {
    int leftStart = nextLeft;
    int rightStart = nextRight;
    int leftCount = Math.min(window, leftEnd - leftStart);
    int rightCount = Math.min(window, rightEnd - rightStart);
    boolean last = leftStart + leftCount == leftEnd && rightStart + rightCount == rightEnd;
    int[] partners =
        ListAlignment.of(
            left.hashes(leftStart, leftStart + leftCount),
            right.hashes(rightStart, rightStart + rightCount));
    // The end of a window is aligned without knowing what follows, so it is aligned again.
    for (int i = 0; goOn && i < leftCount && (last || nextLeft - leftStart < window / 2); i++) {
      if (partners[i] != UNPAIRED) {
        pairUnequal(leftStart + i, rightStart + partners[i]);
        emit(nextLeft++, nextRight++);
      }
    }
    if (last) {
      pairUnequal(leftEnd, rightEnd);
    } else if (nextLeft == leftStart) {
      pairUnequal(
          leftStart + Math.min(leftCount, window / 2),
          rightStart + Math.min(rightCount, window / 2));
    }
  }

  /** Takes each item of the shorter run to be a changed item of the longer run. */
  private void pairUnequal(int leftEnd, int rightEnd) {
    boolean choose = (long) (leftEnd - nextLeft) * (rightEnd - nextRight) <= MAX_SCORES;
    while (goOn && (nextLeft < leftEnd || nextRight < rightEnd)) {
      int surplus = (leftEnd - nextLeft) - (rightEnd - nextRight);
      if (nextRight == rightEnd || (choose && surplus > 0 && hasBetterPartnerLater(surplus))) {
        emit(nextLeft++, UNPAIRED);
      } else if (nextLeft == leftEnd || (choose && surplus < 0 && hasBetterPartnerLater(surplus))) {
        emit(UNPAIRED, nextRight++);
      } else {
        emit(nextLeft++, nextRight++);
      }
    }
  }

  /** A positive surplus is a number of spare items on the left, and a negative one on the right. */
  private boolean hasBetterPartnerLater(int surplus) {
    int current = similarity.of(nextLeft, nextRight);
    for (int skip = 1; skip <= Math.abs(surplus); skip++) {
      int later =
          surplus > 0
              ? similarity.of(nextLeft + skip, nextRight)
              : similarity.of(nextLeft, nextRight + skip);
      if (later > current) {
        return true;
      }
    }
    return false;
  }

  private void emit(int left, int right) {
    goOn = goOn && sink.pair(left, right);
  }
}
