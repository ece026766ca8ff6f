package dev.vardump.builtin.guard;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.type.JdkClasses;

/** Shows an infrastructure object, such as a logger, a thread pool or a container, on one line. */
public final class InfrastructureView implements Filter {
  private static final ViewImpl NOT_EXPANDED = ViewImpl.unread("not expanded").asInfrastructure();

  @Override
  public View view(Object value) {
    if (value instanceof Thread thread
        && JdkClasses.implementsItself(thread.getClass(), "getState")) {
      return ViewImpl.text("\"" + thread.getName() + "\" " + thread.getState()).asInfrastructure();
    }
    return NOT_EXPANDED;
  }
}
