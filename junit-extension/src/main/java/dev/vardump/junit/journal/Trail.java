package dev.vardump.junit.journal;

import java.util.List;

/** The calls that one exception has passed through, innermost first. */
public final class Trail {
  /** Of a runaway recursion, the start and the end tell all. */
  private static final int FRAMES_AT_EACH_END = 8;

  private final Throwable thrown;
  private final FirstAndLatest<Frame> frames = new FirstAndLatest<>(FRAMES_AT_EACH_END);
  private List<StackTraceElement> softTrace = List.of();
  private int calls;

  Trail(Throwable thrown) {
    this.thrown = thrown;
  }

  public Throwable thrown() {
    return thrown;
  }

  public synchronized List<Frame> frames() {
    return List.copyOf(frames.kept());
  }

  /** The stack trace, if a soft assertion collected the exception; otherwise empty. */
  public synchronized List<StackTraceElement> softTrace() {
    return softTrace;
  }

  synchronized void add(Frame frame) {
    frames.add(frame.atHeight(calls++));
  }

  synchronized void markSoft() {
    softTrace = List.of(thrown.getStackTrace());
  }

  /**
   * A collected exception unwinds no call, so each is taken as it goes on from the failing line.
   */
  synchronized void addIfAwaited(Frame frame) {
    if (softTrace.stream().anyMatch(frame::isAt)
        && frames.kept().stream().noneMatch(known -> frame.isAt(known.place()))) {
      add(frame);
    }
  }
}
