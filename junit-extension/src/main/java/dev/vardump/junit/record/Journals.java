package dev.vardump.junit.record;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Maps each thread to the journal of the test that it is running, so that no state crosses between
 * tests.
 */
public final class Journals {
  private static final ThreadLocal<@Nullable Journal> BOUND = new ThreadLocal<>();

  /** Is used only on the thread that {@code assertTimeoutPreemptively} starts for one call. */
  private static final ThreadLocal<@Nullable Journal> INHERITED = new InheritableThreadLocal<>();

  /**
   * The journal of threads that belong to no known test. A report looks in it only for its own
   * exception.
   */
  private static final Journal STRAYS = new Journal(false, Journal.NO_LISTENER);

  private static final List<Journal> OPEN = new ArrayList<>();

  /**
   * The journal of the only running test, to which every thread then belongs. Null in a parallel
   * run.
   */
  private static volatile @Nullable Journal onlyRunning;

  private static volatile boolean anyOpen;

  private Journals() {}

  /** Ends what the method that returned it began. Close it on the same thread. */
  public interface Scope extends AutoCloseable {
    @Override
    void close();
  }

  /**
   * Starts a test on this thread. The journal stays readable after the scope, until it is closed
   * itself.
   */
  public static synchronized Scope open(Journal journal, boolean parallel) {
    Journal outer = onlyRunning;
    onlyRunning = parallel ? null : journal;
    OPEN.add(journal);
    anyOpen = true;
    Scope bound = bind(journal);
    return () -> {
      bound.close();
      close(journal, outer);
    };
  }

  private static synchronized void close(Journal journal, @Nullable Journal outer) {
    OPEN.remove(journal);
    // A method that has outrun its time limit may end in the middle of another test.
    if (journal.equals(onlyRunning)) {
      onlyRunning = OPEN.contains(outer) ? outer : null;
    }
    anyOpen = !OPEN.isEmpty();
    if (!anyOpen) {
      STRAYS.clearEntries();
    }
  }

  /** Binds this thread to the journal of a test that has been opened. */
  public static Scope bind(Journal journal) {
    Journal before = BOUND.get();
    BOUND.set(journal);
    INHERITED.set(journal);
    return () -> {
      if (before == null) {
        BOUND.remove();
        INHERITED.remove();
      } else {
        BOUND.set(before);
        INHERITED.set(before);
      }
    };
  }

  /** Returns the journal of the test that this thread belongs to, if that is known. */
  public static @Nullable Journal current() {
    Journal journal = BOUND.get();
    if (journal == null && Thread.currentThread().getName().startsWith("junit-timeout-thread")) {
      journal = INHERITED.get();
    }
    return journal == null ? onlyRunning : journal;
  }

  public static Journal ofUnknownThreads() {
    return STRAYS;
  }

  /**
   * Releases the objects of the statement that has ended. The test's own thread also releases what
   * other threads recorded during it.
   */
  static void release(int since) {
    boolean isTestThread = BOUND.get() != null;
    Journal journal = current();
    if (journal != null) {
      journal.release(since, isTestThread);
    }
    STRAYS.release(since, isTestThread);
  }

  /** Returns the journal for this thread's exceptions, or null between tests. */
  static @Nullable Journal forRecording() {
    Journal journal = current();
    return journal == null && anyOpen ? STRAYS : journal;
  }
}
