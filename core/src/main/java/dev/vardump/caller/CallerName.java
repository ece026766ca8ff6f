package dev.vardump.caller;

import java.util.function.Supplier;

/**
 * Supplies the name of the class that is calling Vardump. Walking the stack is slow, so it is done
 * only on demand.
 */
public final class CallerName implements Supplier<String> {
  public static final CallerName INSTANCE = new CallerName();

  private CallerName() {}

  @Override
  public String get() {
    try {
      return Caller.find().className();
    } catch (RuntimeException | StackOverflowError unwalkable) {
      return "";
    }
  }
}
