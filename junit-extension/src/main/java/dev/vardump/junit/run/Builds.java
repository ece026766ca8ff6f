package dev.vardump.junit.run;

import java.lang.management.ManagementFactory;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What tells the JVMs of one build from those of the last. */
final class Builds {
  /** Surefire and Failsafe give each fork the time at which the build first ran them. */
  private static final Pattern SUREFIRE = Pattern.compile("(\\d{4}-[\\dT_-]+)-jvmRun\\d+");

  private Builds() {}

  /** Empty under any other tool. */
  static String name() {
    Matcher stamp = SUREFIRE.matcher(System.getProperty("sun.java.command", ""));
    return stamp.find() ? stamp.group(1) : "";
  }

  static long startOfJvm() {
    return ManagementFactory.getRuntimeMXBean().getStartTime();
  }
}
