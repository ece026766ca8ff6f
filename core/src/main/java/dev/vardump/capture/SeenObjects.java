package dev.vardump.capture;

import org.jspecify.annotations.Nullable;

/**
 * The branches by the identity of their objects. Unlike {@link java.util.IdentityHashMap}, it costs
 * a small dump next to nothing.
 */
final class SeenObjects {
  /** So few are searched in turn, which spares each object the making of its hash. */
  private static final int MOST_SEARCHED = 8;

  private @Nullable Object[] objects = new Object[MOST_SEARCHED];
  private @Nullable PendingBranch[] drafts = new PendingBranch[MOST_SEARCHED];
  private int count;

  @Nullable PendingBranch get(@Nullable Object object) {
    int place = placeOf(object);
    return place < drafts.length ? drafts[place] : null;
  }

  void put(Object object, PendingBranch draft) {
    if (objects.length == MOST_SEARCHED ? count == MOST_SEARCHED : 2 * count >= objects.length) {
      grow();
    }
    int place = placeOf(object);
    count += objects[place] == null ? 1 : 0;
    objects[place] = object;
    drafts[place] = draft;
  }

  private int placeOf(@Nullable Object object) {
    @Nullable Object[] all = objects;
    int place = 0;
    if (all.length == MOST_SEARCHED) {
      while (place < count && all[place] != object) {
        place++;
      }
      return place;
    }
    place = System.identityHashCode(object) & (all.length - 1);
    while (all[place] != null && all[place] != object) {
      place = (place + 1) & (all.length - 1);
    }
    return place;
  }

  private void grow() {
    @Nullable Object[] oldObjects = objects;
    @Nullable PendingBranch[] oldDrafts = drafts;
    int length = oldObjects.length * (oldObjects.length == MOST_SEARCHED ? 16 : 4);
    objects = new Object[length];
    drafts = new PendingBranch[length];
    for (int i = 0; i < oldObjects.length; i++) {
      if (oldObjects[i] != null) {
        int place = placeOf(oldObjects[i]);
        objects[place] = oldObjects[i];
        drafts[place] = oldDrafts[i];
      }
    }
  }
}
