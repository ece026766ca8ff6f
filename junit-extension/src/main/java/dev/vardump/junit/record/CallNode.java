package dev.vardump.junit.record;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One call while it is being recorded. A rewritten method keeps its node in a local variable.
 *
 * <p>Values are as {@link WeakValue#store} returns them. Children are a singly linked list, which
 * another thread can follow safely even if the test is still running.
 */
public final class CallNode {
  /** A place where an exception was caught. The serial number orders it among the children. */
  record Catch(Object exception, String type, int line, int serial) {}

  private static final int MAX_CATCHES = 8;
  private static final @Nullable Object[] NO_VALUES = {};

  final CallRecording recording;
  final int methodId;
  final int serial;
  @Nullable CallNode parent;
  @Nullable CallNode firstChild;
  @Nullable CallNode lastChild;
  @Nullable CallNode previous;
  @Nullable CallNode next;
  int depth;

  /** How many calls it has made in the test's current statement. */
  int callCount;

  int droppedBefore;
  int droppedAtEnd;
  int callerLine;
  int callerStatement;

  /** The receiver if there is one, and the arguments. Empty if the entry was not recorded. */
  @Nullable Object[] entryValues = NO_VALUES;

  /** The arguments whose size had changed by the exit, with that size; otherwise the same array. */
  @Nullable Object[] entryValuesAtExit = NO_VALUES;

  @Nullable Object[] exitValues = NO_VALUES;
  ProbedMethod.@Nullable Exit exit;
  RecordedCall.Outcome outcome = RecordedCall.Outcome.UNKNOWN;
  @Nullable Object thrown;
  int lineBits;
  @Nullable List<Catch> catches;

  // Only a method of a test class reports its progress while it runs.
  int @Nullable [] lineWords;
  int line;
  int furthestLine;
  int statement;

  // Only for a call on a mock.
  @Nullable Class<?> mockClass;
  @Nullable Method mockMethod;
  @Nullable Object mockInvocation;
  RecordedCall.Kind kind = RecordedCall.Kind.REAL;

  private @Nullable Object[] filling = NO_VALUES;
  private int filled;

  CallNode(CallRecording recording, int methodId, int serial) {
    this.recording = recording;
    this.methodId = methodId;
    this.serial = serial;
  }

  void beginEntry(int count) {
    entryValues = begin(count);
    entryValuesAtExit = entryValues;
  }

  void beginExit(ProbedMethod.Exit at) {
    exitValues = begin(at.firstSlotIndex() + at.slots().size());
    exit = at;
    for (int i = 0; i < entryValues.length; i++) {
      Object current = WeakValue.withCurrentSize(entryValues[i]);
      if (current != entryValuesAtExit[i]) {
        entryValuesAtExit = entryValuesAtExit.clone();
        entryValuesAtExit[i] = current;
      }
    }
  }

  private @Nullable Object[] begin(int count) {
    filling = count == 0 ? NO_VALUES : new Object[count];
    filled = 0;
    return filling;
  }

  void add(@Nullable Object stored) {
    if (filled < filling.length) {
      filling[filled++] = stored;
    }
  }

  void append(CallNode child) {
    child.parent = this;
    child.depth = depth + 1;
    child.previous = lastChild;
    child.droppedBefore = droppedAtEnd;
    child.callerLine = line;
    child.callerStatement = statement;
    droppedAtEnd = 0;
    callCount++;
    if (lastChild == null) {
      firstChild = child;
    } else {
      lastChild.next = child;
    }
    lastChild = child;
  }

  /** Takes a child out of the list, and counts this many calls as dropped in its place. */
  void remove(CallNode child, int dropped) {
    CallNode before = child.previous;
    CallNode after = child.next;
    if (before == null) {
      firstChild = after;
    } else {
      before.next = after;
    }
    if (after == null) {
      lastChild = before;
      droppedAtEnd = saturatedSum(droppedAtEnd, child.droppedBefore, dropped);
    } else {
      after.previous = before;
      after.droppedBefore = saturatedSum(after.droppedBefore, child.droppedBefore, dropped);
    }
  }

  void countDropped() {
    droppedAtEnd = saturatedSum(droppedAtEnd, 0, 1);
  }

  private static int saturatedSum(int first, int second, int third) {
    long sum = (long) first + second + third;
    return sum > Integer.MAX_VALUE ? Integer.MAX_VALUE : (int) sum;
  }

  /** Keeps the first few and the latest few. */
  void addCatch(Catch caught) {
    List<Catch> known = catches == null ? new ArrayList<>() : catches;
    if (known.size() == MAX_CATCHES) {
      known.remove(MAX_CATCHES / 2);
    }
    known.add(caught);
    catches = known;
  }

  boolean threw(Throwable exception) {
    return outcome == RecordedCall.Outcome.THREW && WeakValue.holds(thrown, exception);
  }

  /** Holds the objects of this call and of the calls under it strongly, or weakly again. */
  void pin(boolean alive) {
    WeakValue.pin(thrown, alive);
    for (Object value : entryValues) {
      WeakValue.pin(value, alive);
    }
    for (Object value : exitValues) {
      WeakValue.pin(value, alive);
    }
    for (Catch caught : caught()) {
      WeakValue.pin(caught.exception, alive);
    }
    for (CallNode child = firstChild; child != null; child = child.next) {
      child.pin(alive);
    }
  }

  List<Catch> caught() {
    List<Catch> copy = new ArrayList<>();
    if (catches != null) {
      copy.addAll(catches);
    }
    return copy;
  }
}
