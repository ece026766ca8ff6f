package dev.vardump.junit.record;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Reports failures of the methods that run before and after each invocation of a parameterized
 * class. JUnit tells no extension about those methods, so their probes announce the failure.
 */
public final class ClassInvocationFailures {
  /** Is told about an exception that is leaving such a method. */
  public interface Watcher {
    /** Returns whether the method belongs to this watcher's class. */
    boolean failed(Throwable thrown, RewrittenMethod method);
  }

  private static final List<Watcher> NEWEST_FIRST = new CopyOnWriteArrayList<>();

  private ClassInvocationFailures() {}

  public static void add(Watcher watcher) {
    NEWEST_FIRST.add(0, watcher);
  }

  public static void remove(Watcher watcher) {
    NEWEST_FIRST.remove(watcher);
  }

  /** Whether an annotation, by its descriptor or its name, marks such a method. */
  public static boolean areMarkedBy(String annotation) {
    return annotation.contains("ParameterizedClassInvocation");
  }

  static void failed(Throwable thrown, RewrittenMethod method) {
    for (Watcher watcher : NEWEST_FIRST) {
      if (watcher.failed(thrown, method)) {
        return;
      }
    }
  }
}
