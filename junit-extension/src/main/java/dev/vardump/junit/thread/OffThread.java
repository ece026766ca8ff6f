package dev.vardump.junit.thread;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs Vardump's own work on a short-lived thread, and waits for it. A test's static mocks apply
 * only to the test's thread, so they neither see nor break the work. An interrupt that the test
 * left behind does not close the work's files either.
 */
public final class OffThread<T extends @Nullable Object> implements Runnable {
  private final Supplier<T> work;
  private @Nullable T result;
  private @Nullable RuntimeException exception;
  private @Nullable Error error;

  private OffThread(Supplier<T> work) {
    this.work = work;
  }

  /** Returns what the work returns, or throws what it throws. The thread has ended by then. */
  @SuppressWarnings("NullAway") // The result is null only if the work returned null.
  public static <T extends @Nullable Object> T get(Supplier<T> work) {
    OffThread<T> task = new OffThread<>(work);
    Thread thread = new Thread(null, task, "vardump", 0, false);
    thread.setDaemon(true);
    thread.start();
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException meantForTheTest) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (task.exception != null) {
      throw task.exception;
    } else if (task.error != null) {
      throw task.error;
    }
    return task.result;
  }

  public static void run(Runnable work) {
    var unused =
        get(
            () -> {
              work.run();
              return true;
            });
  }

  @Override
  public void run() {
    try {
      result = work.get();
    } catch (RuntimeException thrown) {
      exception = thrown;
    } catch (Error thrown) {
      error = thrown;
    }
  }
}
