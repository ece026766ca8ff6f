package dev.vardump.junit.record;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods that statement probes invoke. Call probes invoke {@link CallProbe}. */
public final class Recorder {
  /**
   * A counter that advances whenever something is recorded. A method reads it on entry, and so can
   * tell what was recorded inside it. It is not volatile, since every statement reads it, and a
   * thread sees its own writes.
   */
  @SuppressWarnings("NonFinalStaticField")
  public static int clock;

  private Recorder() {}

  /** Loads the classes that recording needs, which would fail when the stack is nearly full. */
  public static void prepare() {
    RewrittenMethod method =
        new RewrittenMethod("", "", "", null, null, new int[1], new BitSet(), false, false);
    Journal scratch = new Journal(false, Journal.NO_LISTENER);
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

  /**
   * Releases the objects that were recorded in the statement that has ended, and returns the clock.
   */
  public static int statementEnded(int since) {
    int now = clock;
    if (now != since) {
      Journals.release(since);
    }
    return now;
  }

  /** Notes the error that a soft assertion has collected for later. */
  public static void collected(@Nullable Throwable error) {
    Journal journal = Journals.forRecording();
    if (journal != null && error != null) {
      journal.recordSoftFailure(error, error.getStackTrace());
    }
  }

  /** Releases every recorded object, because the test is about to run the garbage collector. */
  public static void collectingGarbage() {
    Journal journal = Journals.forRecording();
    if (journal != null) {
      journal.setKeptAlive(false);
    }
  }
}
