package dev.vardump.junit.record;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Knows which recording each thread writes to, and mutes the methods whose calls are being dropped.
 * A muted method does not call the recorder at all, so a hot loop runs at nearly full speed and a
 * stack overflow happens in the program's own code.
 */
final class ActiveRecordings {
  /** Scanning this is faster than a ThreadLocal, and leaves nothing behind in other threads. */
  private static volatile CallRecording[] active = {};

  private static final int[] MUTED_INDEXES = new int[256];
  private static int mutedCount;

  private ActiveRecordings() {}

  static synchronized void start(CallRecording recording) {
    unmute();
    CallRecording[] more = new CallRecording[active.length + 1];
    more[0] = recording;
    System.arraycopy(active, 0, more, 1, active.length);
    active = more;
  }

  static synchronized void stop(CallRecording recording) {
    unmute();
    CallRecording[] others = new CallRecording[active.length];
    int count = 0;
    for (CallRecording each : active) {
      if (each != recording) {
        others[count++] = each;
      }
    }
    active = Arrays.copyOf(others, count);
  }

  /** The newest, if a test runs another test on its own thread. */
  static @Nullable CallRecording ofThisThread() {
    Thread thread = Thread.currentThread();
    for (CallRecording recording : active) {
      if (recording.thread == thread) {
        return recording;
      }
    }
    return null;
  }

  /** Muting affects every thread, so it is done only while no other thread is recording. */
  static void mute(int methodId, CallRecording recording) {
    if (isAlone(recording)) {
      synchronized (ActiveRecordings.class) {
        if (isAlone(recording) && mutedCount < MUTED_INDEXES.length) {
          int index = CallProbe.muteIndexOf(methodId);
          MUTED_INDEXES[mutedCount++] = index;
          CallProbe.MUTED[index] = true;
        }
      }
    }
  }

  private static boolean isAlone(CallRecording recording) {
    for (CallRecording other : active) {
      if (other.thread != recording.thread) {
        return false;
      }
    }
    return true;
  }

  /** The count is read without the lock, since only the thread that muted needs to see it. */
  static void unmuteAll() {
    if (mutedCount != 0) {
      unmute();
    }
  }

  private static synchronized void unmute() {
    while (mutedCount > 0) {
      CallProbe.MUTED[MUTED_INDEXES[--mutedCount]] = false;
    }
  }
}
