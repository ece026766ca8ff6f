package dev.vardump.junit.record;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One call, as it was when it met a failure.
 *
 * @param slots the variables that the site names, and then the values of the statement
 * @param height the number of calls that the failure had passed through before this one
 */
public record RecordedFrame(
    ProbeSite site, int line, Progress progress, List<@Nullable Object> slots, int height) {
  /** Stands for a value that was not recorded, or that the garbage collector has taken. */
  public static final Object UNKNOWN = new Object();

  /**
   * How far the statement had come.
   *
   * @param at the index of the instruction, or -1 if that is not known
   * @param returned whether that instruction was completed
   * @param blocks a bit for each of the statement's branches that was entered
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

  /** Returns the size that a variable's value had at the failure, or {@link Sizes#UNKNOWN}. */
  public int sizeOfVariable(int index) {
    return slots.get(index) instanceof Slot slot ? slot.size : Sizes.UNKNOWN;
  }

  /** Returns the size that a {@link #result} had, or {@link Sizes#UNKNOWN}. */
  public int sizeOfResult(int index) {
    return sizeOfVariable(site.names().size() + index);
  }

  private @Nullable Object slot(int index, char sort) {
    Object value = slots.get(index);
    if (value instanceof Slot slot) {
      Object object = slot.object.get();
      return object == null ? UNKNOWN : object;
    }
    return value instanceof Integer number ? narrowed(number, sort) : value;
  }

  /** The JVM has only {@code int} for all of these. */
  public static Object narrowed(int number, char sort) {
    return switch (sort) {
      case 'Z' -> Boolean.valueOf(number != 0);
      case 'C' -> Character.valueOf((char) number);
      case 'B' -> Byte.valueOf((byte) number);
      case 'S' -> Short.valueOf((short) number);
      default -> Integer.valueOf(number);
    };
  }

  void keep(boolean alive) {
    for (Object value : slots) {
      if (value instanceof Slot slot) {
        slot.object.keep(alive);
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
