package dev.vardump.capture;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The branches by the identity of their objects. Unlike {@link java.util.IdentityHashMap}, it costs
 * a small dump next to nothing, and grows without touching the objects again. It holds numbers
 * alone: G1 makes a large array old at once, where it would keep a finished dump's tree alive.
 */
final class SeenObjects {
  /** So few branches are searched in turn, which spares each object the making of its hash. */
  private static final int MAX_LINEAR_SEARCH = 8;

  private static final int INITIAL_TABLE_SIZE = 512;
  private static final int[] NO_TABLE = {};

  private final List<PendingBranch> pendingBranches;
  private int count;

  /** Pairs of a hash and the number of its branch, from 1. */
  private int[] table = NO_TABLE;

  SeenObjects(List<PendingBranch> pendingBranches) {
    this.pendingBranches = pendingBranches;
  }

  @Nullable PendingBranch get(@Nullable Object object) {
    if (object == null) {
      return null;
    } else if (table.length == 0 && pendingBranches.size() <= MAX_LINEAR_SEARCH) {
      for (int i = 0; i < pendingBranches.size(); i++) {
        if (pendingBranches.get(i).isKnownBy(object)) {
          return pendingBranches.get(i);
        }
      }
      return null;
    }
    int[] slots = table.length == 0 ? firstTable() : table;
    int hash = System.identityHashCode(object);
    for (int at = (2 * hash) & (slots.length - 1);
        slots[at + 1] != 0;
        at = (at + 2) & (slots.length - 1)) {
      if (slots[at] == hash && pendingBranches.get(slots[at + 1] - 1).isKnownBy(object)) {
        return pendingBranches.get(slots[at + 1] - 1);
      }
    }
    return null;
  }

  /** A branch is known by two objects at most: a value, and what a filter put in its place. */
  void put(Object object, PendingBranch pending) {
    if (pending.knownBy == null) {
      pending.knownBy = object;
    } else {
      pending.alsoKnownBy = object;
    }
    if (table.length > 0) {
      add(object, pending);
    }
  }

  private int[] firstTable() {
    table = new int[INITIAL_TABLE_SIZE];
    for (PendingBranch pending : pendingBranches) {
      add(pending.knownBy, pending);
      add(pending.alsoKnownBy, pending);
    }
    return table;
  }

  private void add(@Nullable Object object, PendingBranch pending) {
    if (object != null) {
      if (4 * ++count > table.length) {
        grow();
      }
      index(System.identityHashCode(object), pending.branch.id() + 1);
    }
  }

  private void index(int hash, int number) {
    int[] slots = table;
    int at = (2 * hash) & (slots.length - 1);
    while (slots[at + 1] != 0) {
      at = (at + 2) & (slots.length - 1);
    }
    slots[at] = hash;
    slots[at + 1] = number;
  }

  private void grow() {
    int[] old = table;
    table = new int[old.length * (count < 1024 ? 4 : 2)];
    for (int at = 0; at < old.length; at += 2) {
      if (old[at + 1] != 0) {
        index(old[at], old[at + 1]);
      }
    }
  }
}
