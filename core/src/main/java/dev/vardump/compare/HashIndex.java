package dev.vardump.compare;

import java.util.Arrays;

/**
 * Finds the positions of a hash in an array. It takes about 12 bytes for each position, where a
 * {@code HashMap} would take 100.
 */
final class HashIndex {
  static final int NONE = -1;

  private final long[] hashes;

  /** An open-addressing table with the first position of each distinct hash. */
  private final int[] table;

  private final int[] next;

  HashIndex(long[] hashes) {
    this.hashes = hashes;
    table = new int[hashes.length * 2 + 1];
    next = new int[hashes.length];
    Arrays.fill(table, NONE);
    for (int i = hashes.length - 1; i >= 0; i--) {
      int slot = slotOf(hashes[i]);
      next[i] = table[slot];
      table[slot] = i;
    }
  }

  private int slotOf(long hash) {
    int slot = (int) (((hash * 0x9e3779b97f4a7c15L) >>> 32) % table.length);
    while (table[slot] != NONE && hashes[table[slot]] != hash) {
      slot = (slot + 1) % table.length;
    }
    return slot;
  }

  /** Returns the first position of a hash, or {@link #NONE}. */
  int first(long hash) {
    return table[slotOf(hash)];
  }

  /** Returns the next position with the same hash, or {@link #NONE}. */
  int next(int position) {
    return next[position];
  }

  /** Returns the position of a hash that occurs exactly once, or {@link #NONE}. */
  int only(long hash) {
    int first = first(hash);
    return first != NONE && next[first] == NONE ? first : NONE;
  }
}
