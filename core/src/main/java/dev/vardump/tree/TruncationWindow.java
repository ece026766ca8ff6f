package dev.vardump.tree;

/**
 * The parts of a string or container that truncation keeps: the lengths of a head and a tail, and
 * of the runs left out before, between and after them.
 */
public record TruncationWindow(int before, int head, int between, int tail, int after) {
  private static final TruncationWindow[] SHORT = new TruncationWindow[128];

  static {
    for (int size = 0; size < SHORT.length; size++) {
      SHORT[size] = new TruncationWindow(0, size, 0, 0, 0);
    }
  }

  public static TruncationWindow whole(int size) {
    return size < SHORT.length ? SHORT[size] : new TruncationWindow(0, size, 0, 0, 0);
  }

  /** Returns the window that a {@code *_preserve} option chooses. */
  public static TruncationWindow of(int size, int limit, String preserve) {
    if (size <= limit) {
      return whole(size);
    }
    int skipped = size - limit;
    return switch (limit == 0 ? "none" : preserve) {
      case "none" -> new TruncationWindow(0, 0, 0, 0, size);
      case "end" -> new TruncationWindow(skipped, limit, 0, 0, 0);
      case "middle" -> new TruncationWindow(skipped / 2, limit, 0, 0, skipped - skipped / 2);
      case "extremes" -> new TruncationWindow(0, limit - limit / 2, skipped, limit / 2, 0);
      default -> new TruncationWindow(0, limit, 0, 0, skipped);
    };
  }

  /** Returns the window for a text, narrowed so that it splits no surrogate pair. */
  public static TruncationWindow ofText(CharSequence text, int limit, String preserve) {
    TruncationWindow window = of(text.length(), limit, preserve);
    if (!window.isTruncated()) {
      return window;
    }
    int start = window.head > 0 ? splitsPair(text, window.before) : 0;
    int end = window.head > start ? splitsPair(text, window.before + window.head) : 0;
    int tail = window.tail > 0 ? splitsPair(text, window.tailStart()) : 0;
    boolean middle = window.between > 0;
    return new TruncationWindow(
        window.before + start,
        window.head - start - end,
        middle ? window.between + end + tail : 0,
        window.tail - tail,
        middle ? 0 : window.after + end);
  }

  /** Returns 1 if the offset is inside a surrogate pair, and otherwise 0. */
  private static int splitsPair(CharSequence text, int at) {
    boolean inside = at > 0 && at < text.length();
    return inside && Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at)) ? 1 : 0;
  }

  /** Keeps only the start of the head. */
  TruncationWindow truncateTo(int length) {
    int kept = Math.min(head, length);
    return new TruncationWindow(before, kept, 0, 0, size() - before - kept);
  }

  public boolean isTruncated() {
    return before > 0 || between > 0 || after > 0;
  }

  public int tailStart() {
    return before + head + between;
  }

  public int size() {
    return tailStart() + tail + after;
  }
}
