package dev.vardump.capture;

import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import java.util.ArrayList;
import java.util.List;

/** What one capture may still take, and which limits have made cuts. */
final class Budget {
  static final int MOST_VALUES = 2_000_000;
  static final int MOST_LEVELS = 200;

  // Rough bytes of heap, from capture to output, so that lifted limits cannot exhaust it.
  private static final int VALUE_BYTES = 100;
  private static final int BRANCH_BYTES = 400;
  private static final int CHAR_BYTES = 4;
  private static final long HEAP_SHARE = Math.min(Runtime.getRuntime().maxMemory() / 2, 1L << 31);

  /** A string this short may use the last tenth of {@code text_max}, which long ones leave. */
  private static final int SHORT_TEXT = 80;

  private final Settings settings;
  private final boolean diff;
  private final Option<Integer> valueOption;
  private final int textReserve;
  private final List<String> cuts = new ArrayList<>(0);
  private int values;
  private int text;
  private long heap = HEAP_SHARE;

  Budget(Rules rules, int mostValues) {
    settings = rules.settings();
    diff = rules.purpose() == Rules.Purpose.DIFF;
    valueOption = diff ? Option.DIFF_MAX : Option.NODE_MAX;
    values = Math.min(valueLimit(), mostValues);
    text = limit(Option.TEXT_MAX);
    textReserve = text / 10;
  }

  private int valueLimit() {
    int limit = diff ? settings.get(valueOption) : settings.limit(valueOption);
    return limit == 0 ? Integer.MAX_VALUE : limit;
  }

  /** A display limit, which a diff ignores. */
  int limit(Option<Integer> option) {
    return diff ? Integer.MAX_VALUE : settings.limit(option);
  }

  int valuesLeft() {
    return heap <= 0 ? 0 : Math.max(0, values);
  }

  void spendValues(int count) {
    values -= count;
    heap -= (long) count * VALUE_BYTES;
  }

  void spendBranch() {
    heap -= BRANCH_BYTES;
  }

  /** Spends what a text of this length may show under its own limit, and returns that. */
  int takeText(int length, int ownLimit, Option<Integer> ownOption, boolean alone) {
    if (diff) {
      return length;
    }
    int wanted = Math.min(length, ownLimit);
    int shared = alone || wanted <= SHORT_TEXT ? text : Math.max(0, text - textReserve);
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
    note(option.name() + " = " + settings.get(option));
  }

  void cutByValues() {
    if (heap <= 0) {
      cutByHeap();
    } else if (valueLimit() <= MOST_VALUES) {
      cutBy(valueOption);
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
      cuts.add(cut);
    }
  }

  List<String> cuts() {
    cuts.sort(null);
    return List.copyOf(cuts);
  }
}
