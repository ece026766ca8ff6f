package dev.vardump.junit.record;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a call's variables from rewritten code, and then the values of its current statement. */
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
   * An exception is passing through the call.
   *
   * @param last what this returned before in the same call, which a {@code finally} throws again
   */
  public int threw(Throwable thrown, int last) {
    Journal journal = Journals.forRecording();
    if (journal == null) {
      return last;
    }
    ExceptionTrail trail = journal.trailOf(thrown);
    if (trail.number != last || (at >= 0 && !site.method().throwers().get(at))) {
      trail.add(frame(at < 0 ? lineIn(thrown) : site.method().lines()[at], false));
      if (site.method().mindsGarbage()) {
        trail.keep(false);
      }
      if (site.cleansUp()) {
        journal.listener.beforeCleanUp(thrown, site);
      }
    } else {
      trail.markRethrown();
    }
    if (site.endsStep()) {
      InvocationSteps.failed(thrown, site.method());
    }
    return trail.number;
  }

  /** A call that may have made a soft assertion has returned. */
  public void assertedSoftly() {
    Journal journal = Journals.forRecording();
    if (journal != null) {
      for (ExceptionTrail trail : journal.trails()) {
        trail.addIfAwaited(frame(site.method().lines()[at], false));
      }
    }
  }

  /** A call has returned in a lambda that is expected to throw. */
  public void didNotThrow() {
    Journal journal = Journals.forRecording();
    if (journal != null) {
      RecordedFrame frame = frame(site.method().lines()[at], true);
      frame.keep(!site.method().mindsGarbage());
      journal.returned(frame);
    }
  }

  private RecordedFrame frame(int line, boolean returned) {
    return new RecordedFrame(
        site, line, new RecordedFrame.Progress(at, returned, blocks), values, 0);
  }

  /** A very large method does not keep track of where it is. */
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
