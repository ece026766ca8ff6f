package dev.vardump.builtin.guard;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Shape;
import dev.vardump.type.Jdk;

/** One line for what runs a program rather than what it works on. */
public final class Machinery implements Filter {
  private static final Shape NOT_EXPANDED = Shape.unread("not expanded").asMachinery();

  @Override
  public View view(Object value) {
    if (value instanceof Thread thread && Jdk.implementsItself(thread.getClass(), "getState")) {
      return Shape.text("\"" + thread.getName() + "\" " + thread.getState())
          .partial()
          .asMachinery();
    }
    return NOT_EXPANDED;
  }
}
