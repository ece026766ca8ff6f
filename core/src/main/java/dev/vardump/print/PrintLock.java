package dev.vardump.print;

import org.jspecify.annotations.Nullable;

/**
 * Lets one thread print at a time. Waiting threads stop waiting after a timeout, because the
 * printing thread may need one of the user's locks that a waiting thread holds.
 */
final class PrintLock {
  private static final long TIMEOUT_MILLIS = 2000;

  private static @Nullable Thread owner;
  private static long acquiredAtNanos;

  private PrintLock() {}

  /**
   * Returns whether the lock was acquired, and so must be released. The thread's interrupt status
   * is preserved.
   */
  static synchronized boolean acquire() {
    boolean interrupted = false;
    try {
      while (owner != null) {
        long remainingMillis = TIMEOUT_MILLIS - (System.nanoTime() - acquiredAtNanos) / 1_000_000;
        if (remainingMillis <= 0 || owner == Thread.currentThread()) {
          return false;
        }
        try {
          PrintLock.class.wait(remainingMillis);
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
      acquiredAtNanos = System.nanoTime();
      owner = Thread.currentThread();
      return true;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  static synchronized void release() {
    owner = null;
    PrintLock.class.notifyAll();
  }
}
