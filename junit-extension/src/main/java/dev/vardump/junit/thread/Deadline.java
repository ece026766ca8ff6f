package dev.vardump.junit.thread;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;

/**
 * Reads a test's objects on a separate thread, with time limits. An object may be behind a lock
 * that is never released, and a thread that waits for a monitor cannot be interrupted.
 *
 * @param maxBlockedMillis how long the reading thread may wait at a stretch
 * @param maxTotalMillis how long it may take in all
 */
public record Deadline(long maxBlockedMillis, long maxTotalMillis) {
  private static final long POLL_MILLIS = 20;

  /** Returns the result once the thread has ended. The caller's interrupt status is preserved. */
  public <T> T call(Callable<T> reading) throws ExecutionException, TimeoutException {
    FutureTask<T> task = new FutureTask<>(reading);
    Thread reader = new Thread(null, task, "vardump-report", 0, false);
    reader.setDaemon(true);
    reader.start();
    boolean interrupted = false;
    long start = nowMillis();
    long lastSeenRunning = start;
    try {
      while (true) {
        try {
          reader.join(POLL_MILLIS);
          if (!reader.isAlive()) {
            return task.get();
          }
        } catch (InterruptedException meantForTheTest) {
          interrupted = true;
        }
        long now = nowMillis();
        boolean running = reader.getState() == Thread.State.RUNNABLE;
        lastSeenRunning = running ? now : lastSeenRunning;
        if (now - lastSeenRunning > maxBlockedMillis
            || now - start > maxTotalMillis
            || (!running && waitsForThisThread(reader))) {
          throw new TimeoutException();
        }
      }
    } finally {
      task.cancel(true);
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static long nowMillis() {
    return System.nanoTime() / 1_000_000;
  }

  @SuppressWarnings("deprecation") // The successor of getId came with Java 19.
  private static boolean waitsForThisThread(Thread reader) {
    ThreadInfo info =
        OffThread.get(() -> ManagementFactory.getThreadMXBean().getThreadInfo(reader.getId()));
    return info != null && info.getLockOwnerId() == Thread.currentThread().getId();
  }
}
