package dev.vardump.junit.report.collect;

import dev.vardump.junit.agent.TestClasses;
import dev.vardump.junit.record.RecordedFrame;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one failure.
 *
 * @param frames the recorded calls, outermost first
 * @param path the lines on the way to it, which the stack trace gives where nothing was recorded
 * @param place the line of the test's own code that is most to blame
 */
public record FailureSite(
    List<RecordedFrame> frames,
    List<StackTraceElement> path,
    @Nullable StackTraceElement place,
    @Nullable Sides sides,
    Throwable blamed) {
  private static final int MOST_CALLS = 40;

  public static FailureSite of(
      FailureChain failure, ExceptionFrames trails, ComparedValues comparisons, TestClasses test) {
    List<RecordedFrame> frames = new ArrayList<>();
    List<StackTraceElement> path = new ArrayList<>();
    StackTraceElement place = null;
    Sides sides = null;
    Throwable culprit = failure.chain().get(0);
    for (Throwable link : failure.chain()) {
      ExceptionFrames.Found found = trails.of(link);
      frames.addAll(found.frames());
      // An assertion inside a wrapper, such as a future's, is the real failure.
      boolean blamed = place == null || (link instanceof AssertionError && sides == null);
      for (StackTraceElement line : linesOf(found, test)) {
        path.add(line);
        place = blamed && test.contains(line.getClassName()) ? line : place;
      }
      culprit = blamed ? link : culprit;
      path.addAll(beyondTheTest(link, test));
      sides = sides == null ? comparisons.in(found.thrown()) : sides;
    }
    for (Throwable caught : failure.quoted()) {
      ExceptionFrames.Found found = trails.of(caught);
      frames.addAll(found.frames());
      path.addAll(linesOf(found, test));
      path.addAll(beyondTheTest(caught, test));
      sides = sides == null && failure.quoted().size() == 1 ? comparisons.in(caught) : sides;
    }
    RecordedFrame lastCall = trails.lastCallBefore(culprit);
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
        lines.add(0, bare(element));
      }
    }
    return lines;
  }

  /** The calls from the test to what threw. Those whose source is in the project get quoted. */
  private static List<StackTraceElement> beyondTheTest(Throwable thrown, TestClasses test) {
    List<StackTraceElement> calls = new ArrayList<>();
    for (StackTraceElement element : thrown.getStackTrace()) {
      if (test.contains(element.getClassName())
          || FailureOrigin.isEngine(element)
          || calls.size() == MOST_CALLS) {
        break;
      }
      if (!TestClasses.isFramework(element.getClassName())) {
        calls.add(0, bare(element));
      }
    }
    return calls;
  }

  /** Without its loader and module, so that it equals the place of a recorded frame. */
  private static StackTraceElement bare(StackTraceElement element) {
    return new StackTraceElement(
        element.getClassName(),
        element.getMethodName(),
        element.getFileName(),
        element.getLineNumber());
  }

  public static String where(StackTraceElement line) {
    String file = line.getFileName();
    return (file == null ? line.getClassName() : file) + ":" + line.getLineNumber();
  }
}
