package dev.vardump.capture;

import dev.vardump.option.Option;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Tracks a capture's remaining values, characters and heap, and the limits that it has reached. */
final class Budget {
  static final int MAX_VALUES = 2_000_000;
  static final int MAX_LEVELS = 200;

  // Estimated bytes of heap, from capture to output. They keep a dump with no limits from
  // exhausting the heap.
  private static final int VALUE_BYTES = 100;
  private static final int BRANCH_BYTES = 400;
  private static final int CHAR_BYTES = 4;
  private static final long HEAP_SHARE = Math.min(Runtime.getRuntime().maxMemory() / 2, 1L << 31);

  private static final int MAX_CLAIMS = 5;

  /**
   * Long strings may not use the last tenth of {@code text_max}, which is reserved for strings this
   * short.
   */
  static final int SHORT_TEXT = 80;

  private final CaptureLimits limits;
  private List<String> limitsReached = List.of();
  private int values;
  private int text;
  private long heap;
  private int claims;

  /** What the free heap is divided by for the next claim; 0 if there may be none. */
  private int claimDivisor;

  Budget(CaptureLimits limits, int maxValues) {
    this.limits = limits;
    values = Math.min(limits.maxValues, maxValues);
    text = limits.maxTotalText;
    claimDivisor = limits.forDiff ? 3 : 0;
    heap = limits.forDiff ? HEAP_SHARE / 8 : HEAP_SHARE;
  }

  int valuesLeft() {
    return heap <= 0 && !claimMoreHeap() ? 0 : Math.max(0, values);
  }

  /**
   * Lets a large side of a diff take a third of the free heap. The two values may fill much of the
   * heap themselves, and the other side and the comparison need room too.
   */
  private boolean claimMoreHeap() {
    if (claimDivisor == 0) {
      return false;
    }
    if (freeHeap() < HEAP_SHARE * 3 / 2) {
      // Otherwise garbage would decide how much is compared.
      System.gc();
    }
    heap += freeHeap() / claimDivisor;
    claimDivisor = 0;
    claims++;
    return heap > 0;
  }

  /**
   * If one level of a diff used up its share of the heap, lets the next few levels claim a little
   * more. Otherwise the items of a huge list would be read, but none of their fields.
   */
  void startLevel() {
    if (claims > 0 && claims < MAX_CLAIMS && heap <= 0) {
      claimDivisor = 10;
    }
  }

  private static long freeHeap() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }

  void spendValues(int count) {
    values -= count;
    heap -= (long) count * VALUE_BYTES;
  }

  void spendBranch() {
    heap -= BRANCH_BYTES;
  }

  /**
   * Deducts a short text from the budget. Returns false, deducting nothing, if it does not fit
   * whole.
   */
  boolean trySpendShortText(int length) {
    if (length > text || heap < (long) length * CHAR_BYTES) {
      return false;
    }
    text -= length;
    heap -= (long) length * CHAR_BYTES;
    return true;
  }

  /** Returns how many characters of a text may be shown, and deducts them from the budget. */
  int spendText(int length, int ownLimit, Option<Integer> ownOption, boolean explicitlyRequested) {
    if (limits.forDiff) {
      return length;
    }
    int wanted = Math.min(length, ownLimit);
    int shared =
        explicitlyRequested || wanted <= SHORT_TEXT
            ? text
            : Math.max(0, text - limits.maxTotalText / 10);
    int granted = (int) Math.min(Math.min(wanted, shared), Math.max(0, heap / CHAR_BYTES));
    if (granted < length) {
      if (granted == wanted) {
        truncatedBy(ownOption);
      } else if (granted == shared) {
        truncatedBy(Option.TEXT_MAX);
      } else {
        truncatedByHeap();
      }
    }
    text -= granted;
    heap -= (long) granted * CHAR_BYTES;
    return granted;
  }

  void truncatedBy(Option<Integer> option) {
    addLimitReached(option.name() + " = " + limits.settings.get(option));
  }

  void truncatedByValueCount() {
    if (heap <= 0) {
      truncatedByHeap();
    } else if (limits.maxValues <= MAX_VALUES) {
      truncatedBy(limits.valueOption);
    } else {
      addLimitReached("the fixed limit of " + MAX_VALUES + " values");
    }
  }

  void truncatedByDepth() {
    addLimitReached("the fixed limit of " + MAX_LEVELS + " levels");
  }

  private void truncatedByHeap() {
    addLimitReached("the size of the heap");
  }

  private void addLimitReached(String limit) {
    if (!limitsReached.contains(limit)) {
      Set<String> all = new TreeSet<>(limitsReached);
      all.add(limit);
      limitsReached = List.copyOf(all);
    }
  }

  List<String> limitsReached() {
    return limitsReached;
  }
}
