package dev.vardump.tree;

/** Which part of a string or container stays: three runs left out, around two that are kept. */
public record Window(int before, int head, int between, int tail, int after) {
  private static final Window[] SHORT = new Window[128];

  static {
    for (int size = 0; size < SHORT.length; size++) {
      SHORT[size] = new Window(0, size, 0, 0, 0);
    }
  }

  public static Window whole(int size) {
    return size < SHORT.length ? SHORT[size] : new Window(0, size, 0, 0, 0);
  }

  /** The window that a {@code *_preserve} option chooses. */
  public static Window of(int size, int limit, String preserve) {
    if (size <= limit) {
      return whole(size);
    }
    int skipped = size - limit;
    return switch (limit == 0 ? "none" : preserve) {
      case "none" -> new Window(0, 0, 0, 0, size);
      case "end" -> new Window(skipped, limit, 0, 0, 0);
      case "middle" -> new Window(skipped / 2, limit, 0, 0, skipped - skipped / 2);
      case "extremes" -> new Window(0, limit - limit / 2, skipped, limit / 2, 0);
      default -> new Window(0, limit, 0, 0, skipped);
    };
  }

  /** Keeps only the start of the head. */
  Window cutTo(int length) {
    int kept = Math.min(head, length);
    return new Window(before, kept, 0, 0, size() - before - kept);
  }

  public boolean isCut() {
    return before > 0 || between > 0 || after > 0;
  }

  public int tailStart() {
    return before + head + between;
  }

  public int size() {
    return tailStart() + tail + after;
  }
}
