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

  public @Nullable Object variable(int index) {
    return slot(index, site.sorts().charAt(index));
  }

  /** One of the statement's values, given the first letter of its descriptor. */
  public @Nullable Object spare(int index, char sort) {
    return slot(site.names().size() + index, sort);
  }

  private @Nullable Object slot(int index, char sort) {
    Object value = slots.get(index);
    if (value instanceof RetainedObject<?> held) {
      Object object = held.get();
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
      if (value instanceof RetainedObject<?> held) {
        held.keep(alive);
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
