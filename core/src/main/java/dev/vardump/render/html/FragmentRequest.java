package dev.vardump.render.html;

/**
 * Marks the current thread as answering htmx or Turbo. Those may keep any part of a response and
 * drop the rest, so each dump must bring its own stylesheet instead of relying on the first.
 */
public final class FragmentRequest {
  private static final ThreadLocal<Boolean> CURRENT = new ThreadLocal<>();

  private FragmentRequest() {}

  public static void begin() {
    CURRENT.set(true);
  }

  public static void end() {
    CURRENT.remove();
  }

  static boolean isCurrent() {
    return CURRENT.get() != null;
  }
}
