package dev.vardump.junit.record;

import java.util.ArrayList;
import java.util.List;

/** A bounded list that keeps the first few and the latest few items. */
final class HeadAndTailBuffer<T> {
  private final int itemsAtEachEnd;
  private final List<T> kept = new ArrayList<>();

  HeadAndTailBuffer(int itemsAtEachEnd) {
    this.itemsAtEachEnd = itemsAtEachEnd;
  }

  void add(T item) {
    if (kept.size() == 2 * itemsAtEachEnd) {
      kept.remove(itemsAtEachEnd);
    }
    kept.add(item);
  }

  /** Returns the live list, oldest first. */
  List<T> kept() {
    return kept;
  }
}
