package dev.vardump.junit.run;

import dev.vardump.junit.settings.Environment;
import dev.vardump.junit.settings.ExtensionSettings;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the directory for the pages and the index. */
final class ReportDirectory {
  private ReportDirectory() {}

  /** Returns the user's choice, or else {@code vardump} in the build tool's output directory. */
  static Path of(ExtensionSettings settings) {
    String chosen = settings.directory();
    Path directory = chosen == null ? buildOutput().resolve("vardump") : Path.of(chosen);
    return directory.toAbsolutePath().normalize();
  }

  /**
   * Surefire's working directory is not the module's if {@code workingDirectory} is set, or with
   * {@code forkCount=0} in a build of several modules. Its {@code basedir} property always is.
   */
  private static Path buildOutput() {
    return Environment.isSurefire()
        ? Path.of(System.getProperty("basedir", "")).resolve("target")
        : Path.of(isGradleProject() ? "build" : "target");
  }

  /** An IDE may run a Gradle project's tests without Gradle. */
  private static boolean isGradleProject() {
    return Environment.isGradle()
        || (!exists("pom.xml") && (exists("build.gradle") || exists("build.gradle.kts")));
  }

  private static boolean exists(String file) {
    return Files.exists(Path.of(file));
  }
}
