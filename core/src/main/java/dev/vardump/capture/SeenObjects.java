package dev.vardump.capture;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The branches by the identity of their objects. Unlike {@link java.util.IdentityHashMap}, it costs
 * a small dump next to nothing, and grows without touching the objects again.
 */
final class SeenObjects {
  /** So few are searched in turn, which spares each object the making of its hash. */
  private static final int MOST_SEARCHED = 8;

  private static final int[] NO_TABLE = {};

  /** An object, its draft, and so on in the order they were put. */
  private Object[] entries = new Object[2 * MOST_SEARCHED];

  private int count;

  /** Pairs of a hash and the number of its entry, from 1. */
  private int[] table = NO_TABLE;

  @Nullable PendingBranch get(@Nullable Object object) {
    int[] places = table;
    if (places.length == 0) {
      for (int i = 0; i < count; i++) {
        if (entries[2 * i] == object) {
          return (PendingBranch) entries[2 * i + 1];
        }
      }
      return null;
    }
    int hash = System.identityHashCode(object);
    for (int at = (2 * hash) & (places.length - 1);
        places[at + 1] != 0;
        at = (at + 2) & (places.length - 1)) {
      if (places[at] == hash && entries[2 * places[at + 1] - 2] == object) {
        return (PendingBranch) entries[2 * places[at + 1] - 1];
      }
    }
    return null;
  }

  void put(Object object, PendingBranch draft) {
    if (2 * count == entries.length) {
      grow();
    }
    entries[2 * count] = object;
    entries[2 * count + 1] = draft;
    count++;
    if (table.length > 0) {
      index(System.identityHashCode(object), count);
    }
  }

  private void index(int hash, int number) {
    int[] places = table;
    int at = (2 * hash) & (places.length - 1);
    while (places[at + 1] != 0) {
      at = (at + 2) & (places.length - 1);
    }
    places[at] = hash;
    places[at + 1] = number;
  }

  private void grow() {
    int[] old = table;
    entries =
        Arrays.copyOf(entries, entries.length * (old.length == 0 ? 16 : count < 1024 ? 4 : 2));
    table = new int[2 * entries.length];
    for (int i = 0; old.length == 0 && i < count; i++) {
      index(System.identityHashCode(entries[2 * i]), i + 1);
    }
    for (int at = 0; at < old.length; at += 2) {
      if (old[at + 1] != 0) {
        index(old[at], old[at + 1]);
      }
    }
  }
}
