package dev.vardump.capture;

import dev.vardump.option.Option;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What one capture may still take, and which limits have made cuts. */
final class Budget {
  static final int MOST_VALUES = 2_000_000;
  static final int MOST_LEVELS = 200;

  // Rough bytes of heap, from capture to output, so that lifted limits cannot exhaust it.
  private static final int VALUE_BYTES = 100;
  private static final int BRANCH_BYTES = 400;
  private static final int CHAR_BYTES = 4;
  private static final long HEAP_SHARE = Math.min(Runtime.getRuntime().maxMemory() / 2, 1L << 31);

  private static final int MAX_CLAIMS = 5;

  /** A string this short may use the last tenth of {@code text_max}, which long ones leave. */
  static final int SHORT_TEXT = 80;

  private final CaptureLimits limits;
  private List<String> cuts = List.of();
  private int values;
  private int text;
  private long heap;
  private int claims;

  /** What the free heap is divided by for the next claim; 0 if there may be none. */
  private int claimDivisor;

  Budget(CaptureLimits limits, int mostValues) {
    this.limits = limits;
    values = Math.min(limits.values, mostValues);
    text = limits.text;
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

  /** Spends a short text if there is room for all of it. */
  boolean takesShortText(int length) {
    if (length > text || heap < (long) length * CHAR_BYTES) {
      return false;
    }
    text -= length;
    heap -= (long) length * CHAR_BYTES;
    return true;
  }

  /** Spends what a text of this length may show under its own limit, and returns that. */
  int takeText(int length, int ownLimit, Option<Integer> ownOption, boolean alone) {
    if (limits.forDiff) {
      return length;
    }
    int wanted = Math.min(length, ownLimit);
    int shared = alone || wanted <= SHORT_TEXT ? text : Math.max(0, text - limits.text / 10);
    int granted = (int) Math.min(Math.min(wanted, shared), Math.max(0, heap / CHAR_BYTES));
    if (granted < length) {
      if (granted == wanted) {
        cutBy(ownOption);
      } else if (granted == shared) {
        cutBy(Option.TEXT_MAX);
      } else {
        cutByHeap();
      }
    }
    text -= granted;
    heap -= (long) granted * CHAR_BYTES;
    return granted;
  }

  void cutBy(Option<Integer> option) {
    note(option.name() + " = " + limits.settings.get(option));
  }

  void cutByValues() {
    if (heap <= 0) {
      cutByHeap();
    } else if (limits.values <= MOST_VALUES) {
      cutBy(limits.valueOption);
    } else {
      note("the fixed limit of " + MOST_VALUES + " values");
    }
  }

  void cutByLevels() {
    note("the fixed limit of " + MOST_LEVELS + " levels");
  }

  private void cutByHeap() {
    note("the size of the heap");
  }

  private void note(String cut) {
    if (!cuts.contains(cut)) {
      Set<String> all = new TreeSet<>(cuts);
      all.add(cut);
      cuts = List.copyOf(all);
    }
  }

  List<String> cuts() {
    return cuts;
  }
}
