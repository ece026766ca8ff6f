package dev.vardump.junit.calls;

import dev.vardump.junit.record.RecordedFrame;
import dev.vardump.junit.record.RecordedValue;
import dev.vardump.junit.record.Sizes;
import dev.vardump.junit.report.collect.FailureChain;
import dev.vardump.junit.report.collect.FailureSite;
import dev.vardump.junit.report.collect.Sides;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known about a failure apart from the recorded calls.
 *
 * @param place the line of test code that failed, if the stack trace has one
 * @param frames the frames of test code that the failure passed through, with their variables
 * @param exceptions the failure, its causes and the exceptions that it quotes
 * @param actual the actual value of a failed comparison
 * @param expected the expected value of that comparison
 */
public record FailurePoint(
    @Nullable StackTraceElement place,
    List<RecordedFrame> frames,
    List<Throwable> exceptions,
    RecordedValue actual,
    RecordedValue expected) {

  /** Creates the failure point of one failure that is not a group. */
  public static FailurePoint of(FailureSite site, FailureChain chain) {
    Sides sides = site.sides();
    return new FailurePoint(
        site.place(),
        site.frames(),
        Stream.concat(chain.chain().stream(), chain.quoted().stream()).toList(),
        sides == null
            ? RecordedValue.NOT_RECORDED
            : RecordedValue.of(sides.actual(), Sizes.UNKNOWN),
        sides == null
            ? RecordedValue.NOT_RECORDED
            : RecordedValue.of(sides.expected(), Sizes.UNKNOWN));
  }

  /** Finds the recorded call of test code that the failing line is in. */
  TracedCall frameIn(List<TracedCall> roots) {
    List<TracedCall> candidates =
        roots.stream().flatMap(root -> root.subtree().stream()).filter(this::isInMethod).toList();
    TracedCall frame = TracedCall.last(candidates, this::threwTheFailure);
    if (frame == null) {
      // A soft assertion does not throw where it fails, and a timed-out test may still be running.
      frame = TracedCall.last(candidates, each -> true);
    }
    if (frame == null) {
      frame = TracedCall.last(roots, each -> !each.returned());
    }
    return frame == null ? roots.get(roots.size() - 1) : frame;
  }

  boolean threwTheFailure(TracedCall call) {
    return call.threw()
        && exceptions.stream().anyMatch(each -> LiveObjects.same(each, call.call.result().value()));
  }

  /** Returns the line at which a frame failed. */
  int lineIn(TracedCall frame) {
    return place != null && isInMethod(frame) ? place.getLineNumber() : frame.call.exitLine();
  }

  /**
   * Returns the value of a local variable or a field in a frame of test code, or null if it is
   * unknown. The variables at the failure come first, because the call may not have ended yet.
   */
  @Nullable Object variable(TracedCall frame, String name) {
    for (RecordedFrame failed : frames) {
      int index = failed.site().names().indexOf(name);
      if (index >= 0 && failed.isIn(frame.frameAt(0))) {
        return failed.variable(index);
      }
    }
    RecordedValue local = frame.local(name);
    if (local != null) {
      return local.value();
    }
    LiveObjects.Field field = LiveObjects.fieldOf(frame, name);
    return field == null ? null : field.value();
  }

  private boolean isInMethod(TracedCall node) {
    return place != null
        && node.method().name().equals(place.getMethodName())
        && node.method().className().equals(place.getClassName());
  }
}
