package dev.vardump.junit.platform;

import java.util.List;
import java.util.regex.Pattern;
import org.opentest4j.TestAbortedException;

/**
 * The names of JUnit's internal classes and the format of its unique ids. They are only compared as
 * text, so if JUnit changes them, these methods find nothing and do not throw.
 */
public final class JUnitInternals {
  private static final String CLASS_INVOCATION = "class-template-invocation";

  /** Holds the pattern, so that a passing run does not compile it. */
  private static final class NumberedSegment {
    static final Pattern PATTERN = Pattern.compile("\\[([\\w-]+):#(\\d+)]");
  }

  /**
   * The number of one invocation of a parameterized, repeated or dynamic test.
   *
   * @param ofClass whether it counts the invocations of a parameterized class
   */
  public record InvocationNumber(String number, boolean ofClass) {}

  private JUnitInternals() {}

  /** Returns the numbers in a unique id, outermost first. */
  public static List<InvocationNumber> invocationNumbers(String uniqueId) {
    return NumberedSegment.PATTERN
        .matcher(uniqueId)
        .results()
        .map(match -> new InvocationNumber(match.group(2), match.group(1).equals(CLASS_INVOCATION)))
        .toList();
  }

  /** Returns whether the id is that of a parameterized class, or of something inside one. */
  public static boolean isInParameterizedClass(String uniqueId) {
    return uniqueId.contains("class-template:");
  }

  /** Returns whether Jupiter reports this exception as a failed assumption, and not a failure. */
  public static boolean isAbort(Throwable thrown) {
    for (Class<?> type = thrown.getClass(); type != null; type = type.getSuperclass()) {
      // Jupiter honours JUnit 4's assumptions too.
      if (type == TestAbortedException.class
          || type.getName().equals("org.junit.internal.AssumptionViolatedException")) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether a test is running a launcher of its own. This looks at every thread, because
   * the one that called the launcher need not be the current one.
   */
  public static boolean isLaunchInsideATest() {
    for (StackTraceElement[] stack : Thread.getAllStackTraces().values()) {
      boolean launching = false;
      for (StackTraceElement frame : stack) {
        launching |= frame.getClassName().startsWith("org.junit.platform.launcher.core.EngineExec");
        if (launching && frame.getClassName().endsWith(".hierarchical.NodeTestTask")) {
          return true;
        }
      }
    }
    return false;
  }
}
