package dev.vardump.junit.record;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * The methods that call probes invoke. A null node stands for a call that is not being recorded.
 *
 * <p>An entry or an exit returns the node, and the probe then passes the values one by one to
 * {@code add}. Running out of memory or stack in here costs the recording a value, and is never
 * seen by the program.
 */
public final class CallProbe {
  private static final int MUTE_INDEXES = 1 << 15;

  /** A method reads its element before it calls {@link #enter}. See {@link ActiveRecordings}. */
  @SuppressWarnings("MutablePublicArray")
  public static final boolean[] MUTED = new boolean[MUTE_INDEXES];

  private CallProbe() {}

  public static int muteIndexOf(int methodId) {
    return methodId % MUTE_INDEXES;
  }

  public static @Nullable CallNode enter(int methodId, int values) {
    try {
      CallRecording recording = ActiveRecordings.ofThisThread();
      return recording == null ? null : recording.enter(methodId, values);
    } catch (VirtualMachineError noRoom) {
      return null;
    }
  }

  public static @Nullable CallNode add(@Nullable CallNode call, @Nullable Object value) {
    if (call != null) {
      try {
        call.add(WeakValue.store(value));
      } catch (VirtualMachineError noRoom) {
        return null;
      }
    }
    return call;
  }

  public static @Nullable CallNode add(@Nullable CallNode call, int value) {
    return call == null ? null : addPrimitive(call, 'I', value, 0);
  }

  public static @Nullable CallNode add(@Nullable CallNode call, long value) {
    return call == null ? null : addPrimitive(call, 'J', value, 0);
  }

  public static @Nullable CallNode add(@Nullable CallNode call, float value) {
    return call == null ? null : addPrimitive(call, 'F', 0, value);
  }

  public static @Nullable CallNode add(@Nullable CallNode call, double value) {
    return call == null ? null : addPrimitive(call, 'D', 0, value);
  }

  private static @Nullable CallNode addPrimitive(
      CallNode call, char sort, long whole, double fraction) {
    try {
      call.add(
          switch (sort) {
            case 'I' -> (Object) (int) whole;
            case 'J' -> (Object) whole;
            case 'F' -> (Object) (float) fraction;
            default -> (Object) fraction;
          });
      return call;
    } catch (VirtualMachineError noRoom) {
      return null;
    }
  }

  /** The probe adds the result first, unless the method is {@code void}. */
  public static @Nullable CallNode returned(@Nullable CallNode call, int lineBits, int exit) {
    if (call != null) {
      try {
        call.recording.returned(call, exitOf(call.methodId, exit), lineBits);
      } catch (VirtualMachineError noRoom) {
        return null;
      }
    }
    return call;
  }

  /** An exception is leaving the method. */
  public static @Nullable CallNode threw(
      Throwable thrown, @Nullable CallNode call, int lineBits, int exit, int methodId) {
    try {
      if (call != null) {
        return call.recording.threw(call, exitOf(methodId, exit), lineBits, thrown) ? call : null;
      }
      CallRecording recording = ActiveRecordings.ofThisThread();
      return recording == null
          ? null
          : recording.unwound(methodId, exitOf(methodId, exit), lineBits, thrown);
    } catch (VirtualMachineError noRoom) {
      return null;
    }
  }

  /** The method is about to throw inside a {@code try} that has a {@code finally}. */
  public static @Nullable CallNode throwing(
      @Nullable Throwable thrown, @Nullable CallNode call, int exit) {
    try {
      return call != null
              && thrown != null
              && call.recording.throwing(call, exitOf(call.methodId, exit), thrown)
          ? call
          : null;
    } catch (VirtualMachineError noRoom) {
      return null;
    }
  }

  public static void caught(Throwable thrown, @Nullable CallNode call, int line) {
    try {
      if (call != null) {
        call.recording.caught(call, thrown, line);
      }
    } catch (VirtualMachineError noRoom) {
      // The recording goes without it.
    }
  }

  /** Only methods of test classes call this. Other methods keep their lines in a local variable. */
  public static void reached(@Nullable CallNode call, int lineIndex, boolean startsStatement) {
    try {
      if (call != null) {
        call.recording.reached(call, lineIndex, startsStatement);
      }
    } catch (VirtualMachineError noRoom) {
      // The recording goes without it.
    }
  }

  /** Mockito's handler has been given an {@code Invocation}, of which these are the parts. */
  public static @Nullable CallNode enterMock(
      Object invocation,
      Object mock,
      Method method,
      Object @Nullable [] rawArguments,
      Object @Nullable [] arguments,
      int methodId) {
    try {
      Journal journal = Journals.current();
      if (journal != null && arguments != null) {
        journal.argumentSizes.note(invocation, arguments);
      }
      CallRecording recording = ActiveRecordings.ofThisThread();
      return recording == null
          ? null
          : recording.enterMock(
              methodId,
              invocation,
              mock,
              method,
              rawArguments == null ? new Object[0] : rawArguments);
    } catch (VirtualMachineError noRoom) {
      return null;
    }
  }

  public static void mockAnswers() {
    CallRecording recording = ActiveRecordings.ofThisThread();
    if (recording != null) {
      recording.mockAnswers();
    }
  }

  public static void mockIsStubbed() {
    CallRecording recording = ActiveRecordings.ofThisThread();
    if (recording != null) {
      recording.mockIsStubbed();
    }
  }

  private static ProbedMethod.Exit exitOf(int methodId, int exit) {
    return ProbedMethod.withId(methodId).exits().get(exit);
  }
}
