package dev.vardump.capture;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An identity map from objects to their branches. Unlike {@link java.util.IdentityHashMap}, it
 * costs a small dump almost nothing, and it grows without touching the objects again. The table
 * holds only ints, because G1 allocates a large array in the old generation, where references would
 * keep a finished dump's tree alive.
 */
final class SeenObjects {
  /** Up to this many branches are searched linearly, which avoids computing identity hashes. */
  private static final int MAX_LINEAR_SEARCH = 8;

  private static final int INITIAL_TABLE_SIZE = 512;
  private static final int[] NO_TABLE = {};

  private final List<PendingBranch> pendingBranches;
  private int count;

  /** Pairs of an identity hash and a branch id plus one, so that zero marks an empty slot. */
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

  /** A branch has at most two keys: a value, and the object that a filter put in its place. */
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
