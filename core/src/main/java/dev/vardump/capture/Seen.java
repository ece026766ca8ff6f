package dev.vardump.capture;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** The drafts of the objects met so far, by identity. A small dump is searched without hashing. */
final class Seen {
  private static final int MOST_LISTED = 32;

  private @Nullable Object[] objects = new Object[4];
  private PendingBranch[] drafts = new PendingBranch[4];
  private int listed;
  private @Nullable IdentityHashMap<Object, PendingBranch> hashed;

  @Nullable PendingBranch get(@Nullable Object object) {
    if (hashed != null) {
      return hashed.get(object);
    }
    for (int i = 0; i < listed; i++) {
      if (objects[i] == object) {
        return drafts[i];
      }
    }
    return null;
  }

  void put(Object object, PendingBranch draft) {
    if (hashed == null && listed == MOST_LISTED) {
      hashed = new IdentityHashMap<>(16 * MOST_LISTED);
      for (int i = 0; i < listed; i++) {
        hashed.put(objects[i], drafts[i]);
      }
    }
    if (hashed != null) {
      hashed.put(object, draft);
      return;
    }
    if (listed == objects.length) {
      objects = Arrays.copyOf(objects, MOST_LISTED);
      drafts = Arrays.copyOf(drafts, MOST_LISTED);
    }
    objects[listed] = object;
    drafts[listed++] = draft;
  }
}
