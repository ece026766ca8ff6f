package dev.vardump.junit.report.collect;

import dev.vardump.junit.agent.TestClasses;
import dev.vardump.junit.assertj.AssertJInternals;
import dev.vardump.junit.record.ExceptionTrail;
import dev.vardump.junit.record.Journals;
import dev.vardump.junit.record.RecordedFrame;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the recorded frames that an exception passed through. */
public final class ExceptionFrames {
  private static final int MAX_QUOTED = 3;
  private static final int MAX_WAITS = 50;
  private static final long WAIT_NANOS = 10_000_000;

  private final FailedTest run;
  private final TestClasses testClasses;
  private final List<ExceptionTrail> unclaimed = new ArrayList<>();

  /**
   * An exception and its frames, outermost first.
   *
   * @param thrown the original exception, where a library has reported a copy of it
   */
  record Found(Throwable thrown, List<RecordedFrame> frames) {}

  public ExceptionFrames(FailedTest run, TestClasses testClasses) {
    this.run = run;
    this.testClasses = testClasses;
    // An earlier launch in this JVM may have had the classes rewritten.
    if (run.settings().locals()) {
      unclaimed.addAll(run.journal().exceptionTrails());
      unclaimed.addAll(Journals.ofUnknownThreads().exceptionTrails());
    }
  }

  @SuppressWarnings("ReferenceEquality") // An exception's equals is the user's code.
  Found of(Throwable thrown) {
    List<StackTraceElement> trace = List.of(thrown.getStackTrace());
    List<RecordedFrame> frames = new ArrayList<>();
    // An exception has two trails if it was thrown on a thread that belongs to no test, and
    // rethrown on the test's thread.
    for (ExceptionTrail trail : unclaimed) {
      if (trail.thrown() == thrown) {
        frames.addAll(0, trail.frames());
      }
    }
    if (!frames.isEmpty()) {
      unclaimed.removeIf(trail -> trail.thrown() == thrown);
      return new Found(thrown, outermostFirst(frames, trace));
    }
    ExceptionTrail original = claimSoftOriginal(trace);
    if (original != null) {
      return new Found(
          Objects.requireNonNullElse(original.thrown(), thrown),
          outermostFirst(original.frames(), trace));
    }
    boolean timedOut = thrown.getClass().getName().endsWith("ExecutionTimeoutException");
    return new Found(thrown, timedOut ? awaitInterrupted(trace) : List.of());
  }

  /**
   * Returns the failure with the exceptions that its message only quotes. The message is all that
   * {@code allSatisfy} and {@code assertThatThrownBy} keep of what their lambdas threw.
   */
  public FailureChain withQuoted(FailureChain failure) {
    Throwable top = failure.chain().get(0);
    if (!(top instanceof AssertionError) || !failure.grouped().isEmpty()) {
      return failure;
    }
    String message = Objects.toString(FailureCause.messageOf(top), "");
    // A retry, or a test's earlier check, throws the same message again; the last one counts.
    Set<@Nullable String> known = new HashSet<>();
    failure.chain().forEach(link -> known.add(FailureCause.messageOf(link)));
    List<Throwable> quoted = new ArrayList<>();
    for (int i = unclaimed.size() - 1; i >= 0 && quoted.size() < MAX_QUOTED; i--) {
      ExceptionTrail trail = unclaimed.get(i);
      Throwable caught = trail.thrown();
      if (caught != null
          && trail.softTrace().isEmpty()
          && quotes(message, caught)
          && known.add(FailureCause.messageOf(caught))) {
        quoted.add(0, caught);
      }
    }
    Throwable caught = quoted.isEmpty() && failure.chain().size() == 1 ? caughtBefore(top) : null;
    return new FailureChain(failure.chain(), caught == null ? quoted : List.of(caught), List.of());
  }

  /** Returns the {@code e} of {@code catch (Exception e) { fail(e.getMessage()); }}. */
  @SuppressWarnings("ReferenceEquality") // An exception's equals is the user's code.
  private @Nullable Throwable caughtBefore(Throwable error) {
    int last = unclaimed.size() - 1;
    if (last < 1
        || unclaimed.get(last).thrown() != error
        || Stream.of(error.getStackTrace())
            .noneMatch(call -> call.getMethodName().equals("fail"))) {
      return null;
    }
    Throwable caught = unclaimed.get(last - 1).thrown();
    for (RecordedFrame frame : unclaimed.get(last).frames()) {
      for (int i = 0; i < frame.site().names().size(); i++) {
        if (frame.variable(i) == caught) {
          return caught;
        }
      }
    }
    return null;
  }

  /**
   * If the error says that a lambda threw nothing, returns the last call that returned in that
   * lambda.
   */
  @Nullable RecordedFrame lastCallBefore(Throwable error) {
    RecordedFrame last = run.journal().lastCall();
    if (!saysNothingWasThrown(error)
        || last == null
        || !run.settings().locals()
        || !run.settings().values()) {
      return null;
    }
    boolean nearby =
        Stream.of(error.getStackTrace())
            .anyMatch(call -> call.getClassName().equals(last.method().className()));
    return nearby ? last : null;
  }

  public static boolean saysNothingWasThrown(Throwable error) {
    String message = error instanceof AssertionError ? FailureCause.messageOf(error) : null;
    return message != null
        && (message.contains("but nothing was thrown")
            || AssertJInternals.saysNothingWasThrown(message));
  }

  private static boolean quotes(String message, Throwable thrown) {
    String own = FailureCause.messageOf(thrown);
    return (thrown instanceof AssertionError && own != null && own.contains("\n"))
        ? message.contains(own)
        : message.contains(thrown.getClass().getName() + (own == null ? "" : ": " + own));
  }

  /**
   * Finds the original of a soft assertion's error. AssertJ reports a copy with a longer message
   * and the same stack trace.
   */
  private @Nullable ExceptionTrail claimSoftOriginal(List<StackTraceElement> trace) {
    for (int i = 0; i < unclaimed.size() && !trace.isEmpty(); i++) {
      if (unclaimed.get(i).softTrace().equals(trace)) {
        return unclaimed.remove(i);
      }
    }
    return null;
  }

  /**
   * Waits for the frames of a thread that timed out. JUnit interrupts the thread when it gives up
   * on it, so the thread's own exception, which has the variables, follows shortly.
   *
   * @param trace where the thread stood when it timed out
   */
  private List<RecordedFrame> awaitInterrupted(List<StackTraceElement> trace) {
    List<StackTraceElement> own =
        trace.stream()
            .filter(each -> each.getLineNumber() > 0 && testClasses.contains(each.getClassName()))
            .toList();
    for (int i = 0; i < MAX_WAITS && !own.isEmpty() && run.settings().locals(); i++) {
      List<ExceptionTrail> trails = new ArrayList<>(run.journal().exceptionTrails());
      Collections.reverse(trails);
      for (ExceptionTrail trail : trails) {
        List<RecordedFrame> frames = trail.frames();
        if (frames.stream().anyMatch(frame -> frame.isAt(own.get(own.size() - 1)))) {
          return outermostFirst(frames, trace);
        }
      }
      LockSupport.parkNanos(WAIT_NANOS);
    }
    return List.of();
  }

  /**
   * Orders the frames, and keeps only those of this throw. A mock throws the same exception object
   * each time, so its trail may have frames of earlier throws.
   */
  private static List<RecordedFrame> outermostFirst(
      List<RecordedFrame> frames, List<StackTraceElement> trace) {
    List<RecordedFrame> ordered = new ArrayList<>(frames);
    Collections.reverse(ordered);
    for (int i = 0; i < ordered.size(); i++) {
      if (trace.stream().anyMatch(ordered.get(i)::isAt)) {
        ordered
            .subList(i + 1, ordered.size())
            .removeIf(inner -> trace.stream().noneMatch(inner::isIn));
        break;
      }
    }
    return ordered;
  }
}
