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
    Path directory =
        chosen == null
            ? Path.of(isGradleProject() ? "build" : "target", "vardump")
            : Path.of(chosen);
    return directory.toAbsolutePath().normalize();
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
