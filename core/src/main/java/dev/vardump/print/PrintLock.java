package dev.vardump.print;

import org.jspecify.annotations.Nullable;

/**
 * Lets one thread print at a time. It is no plain lock, because the thread that prints may need a
 * lock of the user's that a waiting thread holds: once a turn has lasted too long, others go ahead.
 */
final class PrintLock {
  private static final long PATIENCE_MILLIS = 2000;

  private static @Nullable Thread printing;
  private static long since;

  private PrintLock() {}

  /**
   * Returns whether a turn was taken, and so must be ended. An interrupt is kept for the caller.
   */
  static synchronized boolean take() {
    boolean interrupted = false;
    try {
      while (printing != null) {
        long left = PATIENCE_MILLIS - (System.nanoTime() - since) / 1_000_000;
        if (left <= 0 || printing == Thread.currentThread()) {
          return false;
        }
        try {
          PrintLock.class.wait(left);
        } catch (InterruptedException notOurs) {
          interrupted = true;
        }
      }
      since = System.nanoTime();
      printing = Thread.currentThread();
      return true;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  static synchronized void end() {
    printing = null;
    PrintLock.class.notifyAll();
  }
}
