package dev.vardump.junit.record;

import java.util.ArrayList;
import java.util.List;

/** Keeps the first and the latest few of however many things are added. */
final class HeadAndTailBuffer<T> {
  private final int half;
  private final List<T> kept = new ArrayList<>();

  HeadAndTailBuffer(int half) {
    this.half = half;
  }

  void add(T item) {
    if (kept.size() == 2 * half) {
      kept.remove(half);
    }
    kept.add(item);
  }

  /** Oldest first. It is not a copy. */
  List<T> kept() {
    return kept;
  }
}
