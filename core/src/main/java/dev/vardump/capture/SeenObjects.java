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
  private static final int MOST_SEARCHED = 8;

  private static final int FIRST_TABLE = 512;
  private static final int[] NO_TABLE = {};

  private final List<PendingBranch> drafts;
  private int count;

  /** Pairs of a hash and the number of its branch, from 1. */
  private int[] table = NO_TABLE;

  SeenObjects(List<PendingBranch> drafts) {
    this.drafts = drafts;
  }

  @Nullable PendingBranch get(@Nullable Object object) {
    if (object == null) {
      return null;
    } else if (table.length == 0 && drafts.size() <= MOST_SEARCHED) {
      for (int i = 0; i < drafts.size(); i++) {
        if (drafts.get(i).isKnownBy(object)) {
          return drafts.get(i);
        }
      }
      return null;
    }
    int[] places = table.length == 0 ? firstTable() : table;
    int hash = System.identityHashCode(object);
    for (int at = (2 * hash) & (places.length - 1);
        places[at + 1] != 0;
        at = (at + 2) & (places.length - 1)) {
      if (places[at] == hash && drafts.get(places[at + 1] - 1).isKnownBy(object)) {
        return drafts.get(places[at + 1] - 1);
      }
    }
    return null;
  }

  /** A branch is known by two objects at most: a value, and what a filter put in its place. */
  void put(Object object, PendingBranch draft) {
    if (draft.knownBy == null) {
      draft.knownBy = object;
    } else {
      draft.alsoKnownBy = object;
    }
    if (table.length > 0) {
      add(object, draft);
    }
  }

  private int[] firstTable() {
    table = new int[FIRST_TABLE];
    for (PendingBranch draft : drafts) {
      add(draft.knownBy, draft);
      add(draft.alsoKnownBy, draft);
    }
    return table;
  }

  private void add(@Nullable Object object, PendingBranch draft) {
    if (object != null) {
      if (4 * ++count > table.length) {
        grow();
      }
      index(System.identityHashCode(object), draft.branch.id() + 1);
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
    table = new int[old.length * (count < 1024 ? 4 : 2)];
    for (int at = 0; at < old.length; at += 2) {
      if (old[at + 1] != 0) {
        index(old[at], old[at + 1]);
      }
    }
  }
}
