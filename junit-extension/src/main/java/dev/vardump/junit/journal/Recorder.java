package dev.vardump.junit.journal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What rewritten code calls. */
public final class Recorder {
  private Recorder() {}

  /** Loads what recording needs, which could not be done at the bottom of a full stack. */
  public static void prepare() {
    Journal scratch = new Journal(false, Journal.DEAF);
    Site site = new Site("", "", null, List.of(), false);
    scratch.trailOf(new Throwable()).add(frame(0, Sites.register(site), new Object[0]));
  }

  /**
   * An exception is passing through a call.
   *
   * @param last the one that this call saw before, which a {@code finally} block throws again
   */
  @SuppressWarnings("ReferenceEquality") // An exception's equals is the user's code.
  public static void thrown(
      @Nullable Throwable last, Throwable thrown, int line, int site, @Nullable Object[] values) {
    Journal journal = Journals.forRecording();
    if (journal != null && thrown != last) {
      Frame frame = frame(line, site, values);
      journal.trailOf(thrown).add(frame);
      if (frame.site().cleansUp()) {
        journal.listener.beforeCleanUp(thrown, frame.site());
      }
    }
  }

  /** A soft assertion has failed, and keeps its error for later. */
  public static void collected(@Nullable Throwable error) {
    Journal journal = Journals.forRecording();
    if (journal != null && error != null) {
      journal.trailOf(error).markSoft();
    }
  }

  /** A call that may have made a soft assertion has returned. */
  public static void returned(int line, int site, @Nullable Object[] values) {
    Journal journal = Journals.forRecording();
    if (journal != null) {
      for (Trail trail : journal.trails()) {
        trail.addIfAwaited(frame(line, site, values));
      }
    }
  }

  /** The test is about to see what the garbage collector takes, so nothing may be held back. */
  public static void collectingGarbage() {
    Journal journal = Journals.forRecording();
    if (journal != null) {
      journal.forget();
    }
  }

  private static Frame frame(int line, int site, @Nullable Object[] values) {
    return new Frame(Sites.get(site), line, Arrays.asList(values), 0);
  }
}
