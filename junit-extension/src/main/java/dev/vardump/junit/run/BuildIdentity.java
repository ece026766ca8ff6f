package dev.vardump.junit.run;

import java.lang.management.ManagementFactory;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What tells the JVMs of one build from those of the last. */
final class BuildIdentity {
  /** Surefire and Failsafe give each fork the time at which the build first ran them. */
  private static final Pattern SUREFIRE = Pattern.compile("(\\d{4}-[\\dT_-]+)-jvmRun\\d+");

  private BuildIdentity() {}

  /** Empty under any other tool, and for a launch that a test has started. */
  static String name() {
    Matcher stamp = SUREFIRE.matcher(System.getProperty("sun.java.command", ""));
    return stamp.find() && !isInsideATest() ? stamp.group(1) : "";
  }

  /** In a parallel run, the thread that called the launcher is not this one. */
  private static boolean isInsideATest() {
    for (StackTraceElement[] stack : Thread.getAllStackTraces().values()) {
      boolean launching = false;
      for (StackTraceElement call : stack) {
        launching |= call.getClassName().startsWith("org.junit.platform.launcher.core.EngineExec");
        if (launching && call.getClassName().endsWith(".hierarchical.NodeTestTask")) {
          return true;
        }
      }
    }
    return false;
  }

  static long startOfJvm() {
    return ManagementFactory.getRuntimeMXBean().getStartTime();
  }
}
