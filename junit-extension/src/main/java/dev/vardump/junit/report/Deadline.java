package dev.vardump.junit.report;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;

/**
 * Reads a test's objects on a thread of their own, since one may be behind a lock that is never
 * released, and a thread that waits for a monitor cannot be called back.
 *
 * @param waiting for how long the reader may stand still
 * @param total how long it may take in all
 */
public record Deadline(Duration waiting, Duration total) {
  private static final long POLL_MILLIS = 20;

  /** The reader wants a lock that the thread which is waiting for it holds. */
  public static final class HeldByCaller extends TimeoutException {
    private static final long serialVersionUID = 1;
  }

  /** The thread has ended when this returns, and the caller's interrupt is as it was. */
  public <T> T meet(Callable<T> reading) throws ExecutionException, TimeoutException {
    FutureTask<T> task = new FutureTask<>(reading);
    Thread reader = new Thread(null, task, "vardump-report", 0, false);
    reader.setDaemon(true);
    reader.start();
    boolean interrupted = false;
    long start = System.nanoTime();
    long lastMoved = start;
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
        long now = System.nanoTime();
        if (reader.getState() == Thread.State.RUNNABLE) {
          lastMoved = now;
        } else if (waitsForThisThread(reader)) {
          throw new HeldByCaller();
        }
        if (now - lastMoved > waiting.toNanos() || now - start > total.toNanos()) {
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

  @SuppressWarnings("deprecation") // Its successor came with Java 19.
  private static boolean waitsForThisThread(Thread reader) {
    ThreadInfo info = ManagementFactory.getThreadMXBean().getThreadInfo(reader.getId());
    return info != null && info.getLockOwnerId() == Thread.currentThread().getId();
  }
}
