package dev.vardump.template.error;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An exception and its causes, which may go round in a circle. */
public final class ExceptionChain {
  private static final int MOST_CAUSES = 50;

  private ExceptionChain() {}

  /** The outermost comes first. */
  public static List<Throwable> of(Throwable thrown) {
    List<Throwable> chain = new ArrayList<>();
    for (Throwable each = thrown;
        each != null && chain.size() < MOST_CAUSES;
        each = each.getCause()) {
      chain.add(each);
    }
    return chain;
  }

  public static <T> @Nullable T innermost(Throwable thrown, Class<T> type) {
    T found = null;
    for (Throwable each : of(thrown)) {
      found = type.isInstance(each) ? type.cast(each) : found;
    }
    return found;
  }
}
