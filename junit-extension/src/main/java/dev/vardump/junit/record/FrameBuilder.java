package dev.vardump.junit.record;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link RecordedFrame}. Rewritten code adds its local variables and then its statement's
 * results, and ends with the method that says what happened.
 */
public final class FrameBuilder {
  private final ProbeSite site;
  private final int at;
  private final int blocks;
  private final List<@Nullable Object> values = new ArrayList<>();

  FrameBuilder(ProbeSite site, int at, int blocks) {
    this.site = site;
    this.at = at;
    this.blocks = blocks;
  }

  public FrameBuilder add(@Nullable Object value) {
    Object object = value instanceof SizedValue sized ? sized.value : value;
    int size = value instanceof SizedValue sized ? sized.size : Sizes.of(value);
    values.add(object == null ? null : new RecordedFrame.Slot(new RetainedObject<>(object), size));
    return this;
  }

  public FrameBuilder add(int value) {
    values.add(value);
    return this;
  }

  public FrameBuilder add(long value) {
    values.add(value);
    return this;
  }

  public FrameBuilder add(float value) {
    values.add(value);
    return this;
  }

  public FrameBuilder add(double value) {
    values.add(value);
    return this;
  }

  /**
   * Records that an exception is passing through the method, and returns the number of its trail.
   *
   * @param previousTrail what this method last returned in the same invocation. A {@code finally}
   *     block throws the same exception again.
   */
  public int threw(Throwable thrown, int previousTrail) {
    Journal journal = Journals.forRecording();
    if (journal == null) {
      return previousTrail;
    }
    ExceptionTrail trail = journal.trailOf(thrown);
    if (trail.number != previousTrail || (at >= 0 && !site.method().throwInstructions().get(at))) {
      trail.add(frame(at < 0 ? lineIn(thrown) : site.method().lines()[at], false));
      if (site.method().usesWeakReferences()) {
        trail.setKeptAlive(false);
      }
      if (site.cleansUp()) {
        journal.listener.beforeCleanUp(thrown, site);
      }
    } else {
      trail.markRethrown();
    }
    if (site.endsStep()) {
      ClassInvocationFailures.failed(thrown, site.method());
    }
    return trail.number;
  }

  /** Records the frame for a soft assertion that has just failed on this line, if one has. */
  public void assertedSoftly() {
    Journal journal = Journals.forRecording();
    if (journal != null) {
      for (ExceptionTrail trail : journal.exceptionTrails()) {
        trail.addIfOnSoftTrace(frame(site.method().lines()[at], false));
      }
    }
  }

  /** Records that the last call of a lambda that was expected to throw has returned. */
  public void didNotThrow() {
    Journal journal = Journals.forRecording();
    if (journal != null) {
      RecordedFrame frame = frame(site.method().lines()[at], true);
      frame.setKeptAlive(!site.method().usesWeakReferences());
      journal.returned(frame);
    }
  }

  private RecordedFrame frame(int line, boolean returned) {
    return new RecordedFrame(
        site, line, new RecordedFrame.Progress(at, returned, blocks), values, 0);
  }

  /**
   * Finds the line in the stack trace, because a very large method does not record its position.
   */
  private int lineIn(Throwable thrown) {
    for (StackTraceElement element : thrown.getStackTrace()) {
      if (element.getMethodName().equals(site.method().name())
          && element.getClassName().equals(site.method().className())) {
        return element.getLineNumber();
      }
    }
    return 0;
  }
}
