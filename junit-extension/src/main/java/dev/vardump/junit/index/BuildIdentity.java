package dev.vardump.junit.index;

/**
 * Tells the launches of one build from those of an earlier build.
 *
 * @param name the same for every JVM of the build, or empty if the build tool is not known
 * @param time in epoch milliseconds: when a named build's process started, or else when the launch
 *     started
 * @param step the part of the build within which a test is only repeated as a rerun
 */
public record BuildIdentity(String name, long time, String step) {
  /** Linux derives a process's start from the boot time, which moves when the clock is adjusted. */
  private static final long MAX_CLOCK_DRIFT_MILLIS = 2000;

  /**
   * Returns whether a list that was saved by another launch belongs to this build. Without a name,
   * launches belong together only if they overlap in time.
   */
  boolean includes(String savedName, long savedTime, long savedAt) {
    return name.equals(savedName)
        && (name.isEmpty() ? savedAt > time : Math.abs(time - savedTime) <= MAX_CLOCK_DRIFT_MILLIS);
  }
}
