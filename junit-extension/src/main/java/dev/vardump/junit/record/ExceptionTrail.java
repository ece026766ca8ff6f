package dev.vardump.junit.record;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The frames that one exception has passed through, innermost first. */
public final class ExceptionTrail extends JournalEntry {
  /** The first and the last frames are enough to explain an endless recursion. */
  private static final int FRAMES_AT_EACH_END = 8;

  final int number = Recorder.tick();
  private final RetainedObject<Throwable> thrown;
  private final HeadAndTailBuffer<RecordedFrame> frames =
      new HeadAndTailBuffer<>(FRAMES_AT_EACH_END);
  private List<StackTraceElement> softTrace = List.of();
  private int frameCount;
  private volatile boolean rethrown;

  ExceptionTrail(Throwable thrown) {
    this.thrown = new RetainedObject<>(thrown);
  }

  /** Returns null once the exception has been garbage collected. */
  public @Nullable Throwable thrown() {
    return thrown.get();
  }

  public synchronized List<RecordedFrame> frames() {
    return List.copyOf(frames.kept());
  }

  /** The stack trace, if a soft assertion collected the exception; otherwise empty. */
  public synchronized List<StackTraceElement> softTrace() {
    return softTrace;
  }

  /** Whether a {@code catch} or {@code finally} block has run and thrown the exception again. */
  public boolean wasRethrown() {
    return rethrown;
  }

  void markRethrown() {
    rethrown = true;
  }

  synchronized void add(RecordedFrame frame) {
    frames.add(frame.atHeight(frameCount++));
    stamp();
  }

  synchronized void markSoft(StackTraceElement[] trace) {
    softTrace = List.of(trace);
  }

  /**
   * Adds a frame if it is on the stack trace of a soft assertion's error. Such an error unwinds no
   * frame, so each frame is recorded when its method continues after the failing line.
   */
  synchronized void addIfOnSoftTrace(RecordedFrame frame) {
    if (softTrace.stream().anyMatch(frame::isAt)
        && frames.kept().stream().noneMatch(known -> frame.isAt(known.place()))) {
      add(frame);
    }
  }

  /** A soft assertion's values outlive its statement, because the test has already failed. */
  @Override
  synchronized void setKeptAlive(boolean alive) {
    boolean kept = alive || !softTrace.isEmpty();
    thrown.setKeptAlive(kept);
    for (RecordedFrame frame : frames.kept()) {
      frame.setKeptAlive(kept);
    }
  }
}
