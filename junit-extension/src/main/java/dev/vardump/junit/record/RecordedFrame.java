package dev.vardump.junit.record;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The state of one method invocation at the moment that it met a failure.
 *
 * @param slots the variables that the site names, and then the results of the current statement
 * @param height the number of invocations that the exception had passed through before this one
 */
public record RecordedFrame(
    ProbeSite site, int line, Progress progress, List<@Nullable Object> slots, int height) {
  /** Stands for a value that was not recorded, or that the garbage collector has taken. */
  public static final Object UNKNOWN = new Object();

  /**
   * How far the statement had run.
   *
   * @param at the index of the current instruction, or -1 if that is not known
   * @param returned whether that instruction was completed
   * @param blocks a bit for each of the statement's basic blocks that was entered
   */
  public record Progress(int at, boolean returned, int blocks) {}

  /** An object, and its size when it was computed or, failing that, when the frame was recorded. */
  record Slot(RetainedObject<?> object, int size) {}

  public @Nullable Object variable(int index) {
    return slot(index, site.sorts().charAt(index));
  }

  /** Returns the result of one of the statement's instructions. A boolean or char is an integer. */
  public @Nullable Object result(int index) {
    return slot(site.names().size() + index, 'I');
  }

  /** Returns the size that a {@link #result} had, or {@link Sizes#UNKNOWN}. */
  public int sizeOfResult(int index) {
    return slots.get(site.names().size() + index) instanceof Slot slot ? slot.size : Sizes.UNKNOWN;
  }

  private @Nullable Object slot(int index, char sort) {
    Object value = slots.get(index);
    if (value instanceof Slot slot) {
      Object object = slot.object.get();
      return object == null ? UNKNOWN : object;
    }
    return value instanceof Integer number ? narrowed(number, sort) : value;
  }

  /** Converts an {@code int} to the boolean, char, byte or short that the JVM stores as one. */
  public static Object narrowed(int number, char sort) {
    return switch (sort) {
      case 'Z' -> Boolean.valueOf(number != 0);
      case 'C' -> Character.valueOf((char) number);
      case 'B' -> Byte.valueOf((byte) number);
      case 'S' -> Short.valueOf((short) number);
      default -> Integer.valueOf(number);
    };
  }

  void setKeptAlive(boolean alive) {
    for (Object value : slots) {
      if (value instanceof Slot slot) {
        slot.object.setKeptAlive(alive);
      }
    }
  }

  RecordedFrame atHeight(int other) {
    return new RecordedFrame(site, line, progress, slots, other);
  }

  public RewrittenMethod method() {
    return site.method();
  }

  public StackTraceElement place() {
    return new StackTraceElement(method().className(), method().name(), method().file(), line);
  }

  public boolean isIn(StackTraceElement element) {
    return element.getMethodName().equals(method().name())
        && element.getClassName().equals(method().className());
  }

  public boolean isAt(StackTraceElement element) {
    return element.getLineNumber() == line && isIn(element);
  }
}
