package dev.vardump.junit.record;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What rewritten code calls. */
public final class Recorder {
  /**
   * Advances when anything is noted. A call reads it on entry, and so can tell what was noted
   * inside it. It is not volatile, since every statement reads it, and a thread sees its own
   * writes.
   */
  @SuppressWarnings("NonFinalStaticField")
  public static int clock;

  private Recorder() {}

  /** Loads what recording needs, which could not be done at the bottom of a full stack. */
  public static void prepare() {
    RewrittenMethod method =
        new RewrittenMethod("", "", "", null, null, new int[1], new BitSet(), false, false);
    Journal scratch = new Journal(false, Journal.DEAF);
    Journals.Scope scope = Journals.bind(scratch);
    new FrameBuilder(new ProbeSite(method, List.of(), "", false, false), 0, 0)
        .add("")
        .threw(new Throwable(), 0);
    scope.close();
  }

  static synchronized int tick() {
    return ++clock;
  }

  public static FrameBuilder read(int site, int at, int blocks) {
    return new FrameBuilder(ProbeSites.get(site), at, blocks);
  }

  /** A statement has ended, so what was noted in it is no longer kept alive. Returns the time. */
  public static int statementEnded(int since) {
    int now = clock;
    if (now != since) {
      Journals.release(since);
    }
    return now;
  }

  /** A soft assertion has failed, and keeps its error for later. */
  public static void collected(@Nullable Throwable error) {
    Journal journal = Journals.forRecording();
    if (journal != null && error != null) {
      journal.collected(error, error.getStackTrace());
    }
  }

  /** The test is about to see what the garbage collector takes, so nothing may be held back. */
  public static void collectingGarbage() {
    Journal journal = Journals.forRecording();
    if (journal != null) {
      journal.keep(false);
    }
  }
}
