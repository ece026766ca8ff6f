package dev.vardump.junit.record;

/**
 * Bounds the memory of a recording by dropping calls from its middle. The latest calls get most of
 * the room, the first ones get some, and the calls that are still running always stay.
 */
final class CallTrimmer {
  private CallTrimmer() {}

  /**
   * Reduces the calls under a node to about the quota, and returns how many are left.
   *
   * @param running whether the node is on the path from the root to the latest call
   */
  static int trim(CallNode call, int quota, boolean running) {
    int count = 0;
    for (CallNode child = call.firstChild; child != null; child = child.next) {
      count++;
    }
    // A few children are kept whole. Of many, only enough to leave room for the calls under them.
    int kept = quota < 8 ? quota : quota / 3 + 6;
    kept = running && kept == 0 ? 1 : kept;
    int head = (count < kept ? count : kept) / 4;
    if (count > kept) {
      count -= dropMiddle(call, head, count - (kept - head), quota / 8);
    }
    int room = quota > count ? quota - count : 0;
    int used = 0;
    CallNode child = call.firstChild;
    for (int i = 0; i < head && child != null; i++, child = child.next) {
      used += trim(child, (room / 4 - used) / 2, false);
    }
    child = call.lastChild;
    for (int i = head; i < count && child != null; i++, child = child.previous) {
      int left = room > used ? room - used : 0;
      used += trim(child, left - left / 8, running && i == head);
    }
    return count + used;
  }

  /**
   * Drops the children in a range of indexes, and returns how many. A few are spared if they are
   * the first of their method, such as a single call between two loops.
   */
  private static int dropMiddle(CallNode call, int from, int to, int maxSpared) {
    long methodsSeen = 0;
    int dropped = 0;
    int spared = 0;
    CallNode child = call.firstChild;
    for (int i = 0; i < to && child != null; i++, child = child.next) {
      long method = 1L << child.methodId;
      if (i >= from && ((methodsSeen & method) != 0 || spared++ >= maxSpared)) {
        call.remove(child, 1);
        dropped++;
      }
      methodsSeen |= method;
    }
    return dropped;
  }
}
