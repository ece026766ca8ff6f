package dev.vardump.builtin.guard;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.type.JdkClasses;

/** One line for what runs a program rather than what it works on. */
public final class InfrastructureView implements Filter {
  private static final ViewImpl NOT_EXPANDED = ViewImpl.unread("not expanded").asMachinery();

  @Override
  public View view(Object value) {
    if (value instanceof Thread thread
        && JdkClasses.implementsItself(thread.getClass(), "getState")) {
      return ViewImpl.text("\"" + thread.getName() + "\" " + thread.getState()).asMachinery();
    }
    return NOT_EXPANDED;
  }
}
