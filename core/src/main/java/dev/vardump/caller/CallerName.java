package dev.vardump.caller;

import java.util.function.Supplier;

/** The name of the class that is calling Vardump, for those who may never need to ask. */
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
