package dev.vardump.junit.report.collect;

import dev.vardump.junit.agent.TestClasses;
import dev.vardump.junit.record.RecordedFrame;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where one failure happened, and what its assertion compared.
 *
 * @param frames the recorded frames, outermost first
 * @param path the source lines on the way to the failure, taken from the stack trace where nothing
 *     was recorded
 * @param place the line of the test's own code that the failure is attributed to
 * @param blamed the exception that was thrown at that line
 */
public record FailureSite(
    List<RecordedFrame> frames,
    List<StackTraceElement> path,
    @Nullable StackTraceElement place,
    @Nullable Sides sides,
    Throwable blamed) {
  private static final int MAX_FRAMES_BELOW_TEST = 40;

  public static FailureSite of(
      FailureChain failure,
      ExceptionFrames exceptionFrames,
      ComparedValues comparisons,
      TestClasses test) {
    List<RecordedFrame> frames = new ArrayList<>();
    List<StackTraceElement> path = new ArrayList<>();
    StackTraceElement place = null;
    Sides sides = null;
    Throwable culprit = failure.chain().get(0);
    for (Throwable link : failure.chain()) {
      ExceptionFrames.Found found = exceptionFrames.of(link);
      frames.addAll(found.frames());
      // An assertion inside a wrapper, such as a future's, is the real failure.
      boolean blamed = place == null || (link instanceof AssertionError && sides == null);
      for (StackTraceElement line : linesOf(found, test)) {
        path.add(line);
        place = blamed && test.contains(line.getClassName()) ? line : place;
      }
      culprit = blamed ? link : culprit;
      path.addAll(framesBelowTest(link, test));
      sides = sides == null ? comparisons.in(found.thrown()) : sides;
    }
    for (Throwable caught : failure.quoted()) {
      ExceptionFrames.Found found = exceptionFrames.of(caught);
      frames.addAll(found.frames());
      path.addAll(linesOf(found, test));
      path.addAll(framesBelowTest(caught, test));
      sides = sides == null && failure.quoted().size() == 1 ? comparisons.in(caught) : sides;
    }
    RecordedFrame lastCall = exceptionFrames.lastCallBefore(culprit);
    if (lastCall != null) {
      frames.add(lastCall);
      path.add(lastCall.place());
    }
    return new FailureSite(frames, path, place, sides, culprit);
  }

  private static List<StackTraceElement> linesOf(ExceptionFrames.Found found, TestClasses test) {
    if (!found.frames().isEmpty()) {
      return found.frames().stream().map(RecordedFrame::place).toList();
    }
    List<StackTraceElement> lines = new ArrayList<>();
    for (StackTraceElement element : found.thrown().getStackTrace()) {
      if (test.contains(element.getClassName()) && element.getLineNumber() > 0) {
        lines.add(0, withoutModule(element));
      }
    }
    return lines;
  }

  /** Returns the frames between the test's own code and the throw, outermost first. */
  private static List<StackTraceElement> framesBelowTest(Throwable thrown, TestClasses test) {
    if (isFailedVerification(thrown)) {
      return List.of();
    }
    List<StackTraceElement> calls = new ArrayList<>();
    for (StackTraceElement element : thrown.getStackTrace()) {
      if (test.contains(element.getClassName())
          || FailureOrigin.isEngine(element)
          || calls.size() == MAX_FRAMES_BELOW_TEST) {
        break;
      }
      if (!TestClasses.isFramework(element.getClassName())) {
        calls.add(0, withoutModule(element));
      }
    }
    return calls;
  }

  /** Drops a frame's class loader and module, so that it equals the place of a recorded frame. */
  private static StackTraceElement withoutModule(StackTraceElement element) {
    return new StackTraceElement(
        element.getClassName(),
        element.getMethodName(),
        element.getFileName(),
        element.getLineNumber());
  }

  /** The trace of such an error may start in the mocked method, whose code never ran. */
  static boolean isFailedVerification(Throwable thrown) {
    return thrown instanceof AssertionError
        && thrown.getClass().getName().startsWith("org.mockito.");
  }

  public static String locationOf(StackTraceElement line) {
    String file = line.getFileName();
    return (file == null ? line.getClassName() : file) + ":" + line.getLineNumber();
  }
}
