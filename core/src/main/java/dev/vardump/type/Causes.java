package dev.vardump.type;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Walks from an exception to its root cause. The walk ends at a cycle, at a {@code getCause} that
 * throws, and after a fixed number of causes, since an override can make a new one on each call.
 */
public final class Causes {
  private static final int MAX_CAUSES = 1000;

  private Causes() {}

  /** Returns the exception followed by its causes, outermost first. */
  public static List<Throwable> chain(Throwable thrown) {
    return chain(thrown, cause -> false);
  }

  /** Returns the exception followed by its causes, up to but not including the first to stop at. */
  public static List<Throwable> chain(Throwable thrown, Predicate<? super Throwable> stopAt) {
    List<Throwable> chain = new ArrayList<>();
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Throwable next = thrown;
    while (next != null && chain.size() < MAX_CAUSES && seen.add(next)) {
      chain.add(next);
      Throwable cause = causeOf(next);
      next = cause == null || stopAt.test(cause) ? null : cause;
    }
    return chain;
  }

  /** Returns the innermost cause, or the exception itself if it has none. */
  public static Throwable root(Throwable thrown) {
    return root(thrown, cause -> false);
  }

  /** Returns the last exception of {@link #chain(Throwable, Predicate)}. */
  public static Throwable root(Throwable thrown, Predicate<? super Throwable> stopAt) {
    List<Throwable> chain = chain(thrown, stopAt);
    return chain.get(chain.size() - 1);
  }

  /** Returns the innermost exception of a type, or null if the chain has none. */
  public static <T> @Nullable T innermost(Throwable thrown, Class<T> type) {
    T found = null;
    for (Throwable each : chain(thrown)) {
      found = type.isInstance(each) ? type.cast(each) : found;
    }
    return found;
  }

  /** Returns the direct cause, or null if there is none or {@code getCause} throws. */
  public static @Nullable Throwable causeOf(Throwable thrown) {
    try {
      return thrown.getCause();
    } catch (RuntimeException | LinkageError | StackOverflowError brokenOverride) {
      return null;
    }
  }
}
