package dev.vardump.junit.record;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * The methods that call probes invoke. A null node stands for a call that is not being recorded. An
 * entry or an exit returns the node, and the probe then passes the values one by one to {@code
 * add}.
 */
public final class CallProbe {
  private static final int MUTE_INDEXES = 1 << 15;

  /** A method reads its element before it calls {@link #enter}. See {@link ActiveRecordings}. */
  @SuppressWarnings("MutablePublicArray")
  public static final boolean[] MUTED = new boolean[MUTE_INDEXES];

  private static final int ENTER = 0;
  private static final int ADD_OBJECT = 1;
  private static final int ADD_INT = 2;
  private static final int ADD_LONG = 3;
  private static final int ADD_FLOAT = 4;
  private static final int ADD_DOUBLE = 5;
  private static final int RETURNED = 6;
  private static final int THREW = 7;
  private static final int THROWING = 8;
  private static final int CAUGHT = 9;
  private static final int REACHED = 10;

  private CallProbe() {}

  public static int muteIndexOf(int methodId) {
    return methodId % MUTE_INDEXES;
  }

  /** The count is that of the values that the probe will add. */
  public static @Nullable CallNode enter(int methodId, int count) {
    return record(ENTER, null, null, 0, 0, 0, count, methodId);
  }

  public static @Nullable CallNode add(@Nullable CallNode call, @Nullable Object value) {
    return call == null ? null : record(ADD_OBJECT, call, value, 0, 0, 0, 0, 0);
  }

  public static @Nullable CallNode add(@Nullable CallNode call, int value) {
    return call == null ? null : record(ADD_INT, call, null, value, 0, 0, 0, 0);
  }

  public static @Nullable CallNode add(@Nullable CallNode call, long value) {
    return call == null ? null : record(ADD_LONG, call, null, value, 0, 0, 0, 0);
  }

  public static @Nullable CallNode add(@Nullable CallNode call, float value) {
    return call == null ? null : record(ADD_FLOAT, call, null, 0, value, 0, 0, 0);
  }

  public static @Nullable CallNode add(@Nullable CallNode call, double value) {
    return call == null ? null : record(ADD_DOUBLE, call, null, 0, value, 0, 0, 0);
  }

  /** The probe adds the result first, unless the method is {@code void}. */
  public static @Nullable CallNode returned(@Nullable CallNode call, int lineBits, int exit) {
    return call == null ? null : record(RETURNED, call, null, 0, 0, lineBits, exit, 0);
  }

  /** An exception is leaving the method, whether or not its entry was recorded. */
  public static @Nullable CallNode threw(
      Throwable thrown, @Nullable CallNode call, int lineBits, int exit, int methodId) {
    return record(THREW, call, thrown, 0, 0, lineBits, exit, methodId);
  }

  /** The method is about to throw where no handler will see its variables. */
  public static @Nullable CallNode throwing(
      @Nullable Throwable thrown, @Nullable CallNode call, int lineBits, int exit) {
    return call == null ? null : record(THROWING, call, thrown, 0, 0, lineBits, exit, 0);
  }

  public static void caught(Throwable thrown, @Nullable CallNode call, int line) {
    if (call != null) {
      record(CAUGHT, call, thrown, 0, 0, 0, line, 0);
    }
  }

  /** Only methods of test classes call this. Other methods keep their lines in a local variable. */
  public static void reached(@Nullable CallNode call, int lineIndex, int startsStatement) {
    if (call != null) {
      record(REACHED, call, null, startsStatement, 0, 0, lineIndex, 0);
    }
  }

  /**
   * Handles every event, and returns the node if the probe is to add values to it.
   *
   * <p>This is one large method with many parameters on purpose. The JIT compilers do not inline a
   * method of this size, and C1 does not inline one that pushes ten words of arguments. Inlined
   * probes make the program's stack frames several times as large, and its methods slow to compile.
   *
   * @param index an exit, a line or a count
   */
  private static @Nullable CallNode record(
      int event,
      @Nullable CallNode call,
      @Nullable Object object,
      long whole,
      double fraction,
      int lineBits,
      int index,
      int methodId) {
    try {
      CallRecording recording = call == null ? ActiveRecordings.ofThisThread() : call.recording;
      if (recording == null || recording.isDiscarded()) {
        return null;
      } else if (event == ENTER) {
        return recording.enter(methodId, index);
      } else if (event >= THREW && object instanceof Throwable thrown) {
        if (call == null) {
          return recording.unwound(methodId, exitOf(methodId, index), lineBits, thrown);
        } else if (event == CAUGHT) {
          recording.caught(call, thrown, index);
          return null;
        } else if (event == THREW) {
          recording.leave(call, thrown);
        }
        call.lineBits = lineBits;
        return recording.throwing(call, exitOf(call.methodId, index), thrown) ? call : null;
      } else if (call == null) {
        return null;
      }
      switch (event) {
        case ADD_OBJECT -> call.add(WeakValue.store(object));
        case ADD_INT -> call.add((int) whole);
        case ADD_LONG -> call.add(whole);
        case ADD_FLOAT -> call.add((float) fraction);
        case ADD_DOUBLE -> call.add(fraction);
        case RETURNED -> {
          recording.leave(call, null);
          call.lineBits = lineBits;
          call.beginExit(exitOf(call.methodId, index));
        }
        case REACHED -> recording.reached(call, index, whole != 0);
        default -> {
          // The method throws null, which the JVM is about to replace with an exception.
          return null;
        }
      }
      return call;
    } catch (VirtualMachineError outOfMemoryOrStack) {
      // The recording loses a value, and the program must not see an error of Vardump's making.
      return null;
    }
  }

  /** The program is about to measure how much memory it allocates, and recording allocates. */
  public static void measuringAllocation() {
    CallRecording recording = ActiveRecordings.ofThisThread();
    if (recording != null) {
      recording.discard();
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
    } catch (VirtualMachineError outOfMemoryOrStack) {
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
