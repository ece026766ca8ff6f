package dev.vardump.junit.record;

import dev.vardump.junit.record.RecordedCall.Kind;
import dev.vardump.junit.record.RecordedCall.Outcome;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * The tree of calls that one thread makes while it runs one test or set-up method. Only that thread
 * writes to it. It calls no static method of the JDK that the test could have mocked.
 */
final class CallRecording implements Journals.Scope {
  private static final int MAX_CALLS = 6000;

  final Thread thread;

  /** Not a call itself. The test or set-up method is its child. */
  final CallNode root;

  private final CallBudget budget = new CallBudget();
  private CallNode current;
  private @Nullable CallNode lastMockCall;
  private int serial;
  private int size;
  private boolean discarded;

  /** The height of the chain of calls that {@link #unwound} is building. */
  private int unwoundCalls;

  CallRecording(Thread thread) {
    this.thread = thread;
    root = new CallNode(this, -1, 0);
    current = root;
  }

  @Override
  public void close() {
    ActiveRecordings.stop(this);
    resume(root, null);
  }

  /** Stops recording for good, and forgets the calls so far, which would now be incomplete. */
  void discard() {
    discarded = true;
    ActiveRecordings.stop(this);
    root.firstChild = null;
  }

  boolean isDiscarded() {
    return discarded;
  }

  /** Returns null if the call is not to be recorded. */
  @Nullable CallNode enter(int methodId, int values) {
    if (!budget.admits(methodId, current)) {
      current.countDropped();
      ActiveRecordings.mute(methodId, this);
      return null;
    }
    return push(methodId, values);
  }

  /** A call on a mock is slow anyway, so it is not taken from the budget. */
  @Nullable CallNode enterMock(
      int methodId, Object invocation, Object mock, Method method, Object[] arguments) {
    lastMockCall = null;
    if (current.depth >= CallBudget.MAX_DEPTH) {
      current.countDropped();
      return null;
    }
    CallNode call = push(methodId, 1 + arguments.length);
    call.kind = Kind.MOCK_SETUP;
    call.mockClass = mock instanceof Class<?> mockedStatically ? mockedStatically : mock.getClass();
    call.mockMethod = method;
    call.mockInvocation = WeakValue.store(invocation);
    call.add(WeakValue.store(mock));
    for (Object argument : arguments) {
      call.add(WeakValue.store(argument));
    }
    return call;
  }

  private CallNode push(int methodId, int values) {
    CallNode call = newCall(methodId);
    call.beginEntry(values);
    current.append(call);
    makeCurrent(call);
    return call;
  }

  private CallNode newCall(int methodId) {
    if (++size > MAX_CALLS) {
      size = CallTrimmer.trim(root, MAX_CALLS / 2, true);
    }
    return new CallNode(this, methodId, ++serial);
  }

  /** Muted methods are heard again, so that each gap in the tree counts a dropped call. */
  private void makeCurrent(CallNode call) {
    current = call;
    ActiveRecordings.unmuteAll();
  }

  /**
   * Notes an exception, and returns whether the probe is to add the exit's values. A {@code
   * finally} block throws it a second time, but only the first time has the variables of the {@code
   * try}.
   */
  boolean throwing(CallNode call, ProbedMethod.Exit exit, Throwable thrown) {
    if (WeakValue.holds(call.thrown, thrown)) {
      return false;
    }
    call.thrown = WeakValue.store(thrown);
    call.beginExit(exit);
    return true;
  }

  /** The exception is null if the call returns. */
  void leave(CallNode call, @Nullable Throwable thrown) {
    resume(call, thrown);
    call.outcome = thrown == null ? Outcome.RETURNED : Outcome.THREW;
    if (call.mockMethod != null) {
      lastMockCall = call;
    }
    makeCurrent(call.parent == null ? root : call.parent);
  }

  /**
   * An exception is leaving a call whose entry was dropped. The call is added after all, around the
   * call that the exception left before, so that the path of an exception is always complete.
   */
  @Nullable CallNode unwound(int methodId, ProbedMethod.Exit exit, int lineBits, Throwable thrown) {
    CallNode inner = current.lastChild;
    if (inner == null || !inner.threw(thrown)) {
      inner = null;
      unwoundCalls = 0;
    } else if (unwoundCalls == CallBudget.MAX_DEPTH) {
      inner.droppedBefore++;
      return null;
    }
    CallNode call = newCall(methodId);
    unwoundCalls++;
    if (inner != null) {
      current.remove(inner, 0);
      call.append(inner);
    }
    current.append(call);
    call.outcome = Outcome.THREW;
    call.lineBits = lineBits;
    throwing(call, exit, thrown);
    return call;
  }

  void caught(CallNode call, Throwable thrown, int line) {
    resume(call, thrown);
    call.thrown = null;
    call.exit = null;
    call.addCatch(
        new CallNode.Catch(WeakValue.store(thrown), thrown.getClass().getName(), line, serial));
  }

  /** A method of a test class has reached a line, and perhaps the start of a statement. */
  void reached(CallNode call, int lineIndex, boolean startsStatement) {
    int[] lines = ProbedMethod.withId(call.methodId).lines();
    if (call.lineWords == null) {
      call.lineWords = new int[lines.length / Integer.SIZE + 1];
    }
    call.lineWords[lineIndex / Integer.SIZE] |= 1 << lineIndex;
    call.line = lines[lineIndex];
    resume(call, null);
    if (startsStatement) {
      call.statement++;
      // The rounds of a loop in the test method share one budget.
      if (call.depth == 1 && call.line > call.furthestLine) {
        call.furthestLine = call.line;
        call.callCount = 0;
        budget.startStatement();
        ActiveRecordings.unmuteAll();
      }
    }
  }

  /**
   * The call is running its own code again, so the calls under it have ended. One that is still
   * open threw where it has no handler: in a recursive method, or in a constructor's {@code
   * super(...)}. Its exception is presumably the one that has arrived here, if any has.
   */
  private void resume(CallNode call, @Nullable Throwable arrived) {
    while (current.depth > call.depth && current.parent != null) {
      current.outcome = Outcome.THREW;
      if (current.thrown == null && arrived != null) {
        current.thrown = WeakValue.store(arrived);
      }
      makeCurrent(current.parent);
    }
  }

  /** Mockito has found that the current call on a mock is neither stubbing nor verifying. */
  void mockAnswers() {
    if (current.mockMethod != null) {
      current.kind = Kind.MOCK;
    }
  }

  /** The latest call on a mock turns out to have been the argument of {@code when}. */
  void mockIsStubbed() {
    if (lastMockCall != null) {
      lastMockCall.kind = Kind.MOCK_SETUP;
    }
  }
}
