package dev.vardump.junit.settings;

/** Detects the surroundings that change a default: Gradle, Surefire and CI servers. */
public final class Environment {
  private Environment() {}

  /** Gradle documents this property, and sets it in every test JVM. */
  public static boolean isGradle() {
    return System.getProperty("org.gradle.test.worker") != null;
  }

  /** Surefire and Failsafe set this property, both in a fork and in Maven's own JVM. */
  public static boolean isSurefire() {
    return System.getProperty("surefire.test.class.path") != null;
  }

  /**
   * Most CI servers set the variable {@code CI}. By convention, {@code CI=false} means that it is
   * not.
   */
  static boolean isCi() {
    String value = System.getenv().getOrDefault("CI", "").strip();
    return !value.isEmpty() && ExtensionSettings.parseBoolean(value).orElse(true);
  }
}
