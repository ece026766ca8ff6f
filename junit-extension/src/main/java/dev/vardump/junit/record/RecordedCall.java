package dev.vardump.junit.record;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One call that a test made, with the calls under it, as read back after a failure. Bridge methods
 * do not appear, and a static initializer ({@code <clinit>}) appears only if it threw. A line
 * number of 0 means that the line is unknown.
 */
public final class RecordedCall {
  /** How the call ended. */
  public enum Outcome {
    RETURNED,
    THREW,
    /** The call was still running, or its end was not recorded. */
    UNKNOWN
  }

  /** What answered the call. */
  public enum Kind {
    /** The project's own code. */
    REAL,
    /**
     * A Mockito mock or spy. If it ran the real method or an answer, that is among its children.
     */
    MOCK,
    /** A mock, called only to stub or verify it. The result means nothing. */
    MOCK_SETUP
  }

  /** A named local variable or parameter. */
  public record Variable(String name, RecordedValue value) {}

  /**
   * An exception that one of the call's own {@code catch} blocks caught.
   *
   * @param type the name of the exception's class, which is known even if it has been collected
   * @param line the line of the {@code catch}
   * @param childrenBefore how many of the call's children had started by then
   */
  public record Caught(RecordedValue exception, String type, int line, int childrenBefore) {}

  final RecordedMethod method;
  final List<RecordedCall> children = new ArrayList<>();
  final List<Caught> caught = new ArrayList<>();
  Kind kind = Kind.REAL;
  @Nullable Object mockInvocation;
  RecordedValue receiver = RecordedValue.NOT_RECORDED;
  List<RecordedValue> arguments = List.of();
  Outcome outcome = Outcome.UNKNOWN;
  RecordedValue result = RecordedValue.NOT_RECORDED;
  List<Integer> lines = List.of();
  int exitLine;
  List<Variable> locals = List.of();
  int callerLine;
  int statement;
  long droppedBefore;
  long droppedAtEnd;

  RecordedCall(RecordedMethod method) {
    this.method = method;
  }

  public RecordedMethod method() {
    return method;
  }

  public Kind kind() {
    return kind;
  }

  /** Whether this is the call that a Mockito {@code Invocation} stands for. */
  public boolean isOf(Object invocation) {
    return WeakValue.holds(mockInvocation, invocation);
  }

  /** Not recorded for a static method. For a constructor that returned, the new object. */
  public RecordedValue receiver() {
    return receiver;
  }

  /** One for each parameter, as it was on entry. */
  public List<RecordedValue> arguments() {
    return arguments;
  }

  public Outcome outcome() {
    return outcome;
  }

  /** The returned value or the exception. Not recorded for a {@code void} method that returned. */
  public RecordedValue result() {
    return result;
  }

  /** The lines that ran, in ascending order. Empty where they were not recorded. */
  public List<Integer> lines() {
    return lines;
  }

  /** The line at which the call returned or threw. */
  public int exitLine() {
    return exitLine;
  }

  /** The parameters and local variables in scope at the exit, without {@code this}. */
  public List<Variable> locals() {
    return locals;
  }

  /**
   * Where the parent is in a test class, its line from which the call was made, directly or through
   * library code.
   */
  public int callerLine() {
    return callerLine;
  }

  /**
   * Where the parent is in a test class, a number that is equal for the children that one execution
   * of one of its statements made. It differs in each round of a loop. Elsewhere it is 0.
   */
  public int statement() {
    return statement;
  }

  public List<RecordedCall> children() {
    return children;
  }

  /**
   * How many calls were dropped, at least, between the previous sibling and this call. One of them
   * may be the call that made this one.
   */
  public long droppedBefore() {
    return droppedBefore;
  }

  /** How many calls were dropped, at least, after the last child. */
  public long droppedAtEnd() {
    return droppedAtEnd;
  }

  public List<Caught> caught() {
    return caught;
  }
}
