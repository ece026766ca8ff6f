package dev.vardump.junit.record;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Knows which test a thread is working for, so that no state crosses between tests. */
public final class Journals {
  private static final ThreadLocal<@Nullable Journal> BOUND = new ThreadLocal<>();

  /** Trusted only on the thread that {@code assertTimeoutPreemptively} starts for one call. */
  private static final ThreadLocal<@Nullable Journal> INHERITED = new InheritableThreadLocal<>();

  /** For threads that work for no known test. A report takes from it by exception alone. */
  private static final Journal STRAYS = new Journal(false, Journal.DEAF);

  private static final List<Journal> OPEN = new ArrayList<>();

  /** The test that has the JVM to itself, so that every thread works for it. */
  private static volatile @Nullable Journal alone;

  private static volatile boolean anyOpen;

  private Journals() {}

  /** Undoes what made it, on the same thread. */
  public interface Scope extends AutoCloseable {
    @Override
    void close();
  }

  /** Starts a test on this thread. Its journal outlives the scope, until it is closed. */
  public static synchronized Scope open(Journal journal, boolean parallel) {
    Journal outer = alone;
    alone = parallel ? null : journal;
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
    if (journal.equals(alone)) {
      alone = OPEN.contains(outer) ? outer : null;
    }
    anyOpen = !OPEN.isEmpty();
    if (!anyOpen) {
      STRAYS.forget();
    }
  }

  /** Has this thread work for a test that is open. */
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

  /** The journal of the test that this thread is working for, if that is known. */
  public static @Nullable Journal current() {
    Journal journal = BOUND.get();
    if (journal == null && Thread.currentThread().getName().startsWith("junit-timeout-thread")) {
      journal = INHERITED.get();
    }
    return journal == null ? alone : journal;
  }

  public static Journal strays() {
    return STRAYS;
  }

  /** A test's own thread also ends the statement for what other threads did meanwhile. */
  static void release(int since) {
    boolean testsOwn = BOUND.get() != null;
    Journal journal = current();
    if (journal != null) {
      journal.release(since, testsOwn);
    }
    STRAYS.release(since, testsOwn);
  }

  /** Where this thread's exceptions are noted: nowhere, between tests. */
  static @Nullable Journal forRecording() {
    Journal journal = current();
    return journal == null && anyOpen ? STRAYS : journal;
  }
}
