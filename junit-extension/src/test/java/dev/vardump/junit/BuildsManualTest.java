package dev.vardump.junit;

import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Runs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the examples in {@code docs/builds.md} real. */
class BuildsManualTest {
  private static List<String> strippedLines(String text) {
    return text.lines().map(String::strip).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gradle-setup", "gradle-options", "gradle-printer"})
  void theGradleSnippetsAreThoseThatTheConsumerRuns(String name) throws IOException {
    String script =
        Files.readString(Path.of("../consumers/projects/junit-gradle/build.gradle.kts"));
    assertThat(strippedLines(script)).containsSequence(strippedLines(Manual.block(name)));
  }

  @Test
  void theAttachedReportLooksAsShown(@TempDir Path directory) {
    Throwable failure =
        Launch.of(
                Runs.Unequal.class,
                "vardump.junit.in-exception=true",
                "vardump.junit.directory=" + directory)
            .failure();
    String report = failure.getSuppressed()[0].toString().replace(System.lineSeparator(), "\n");
    Manual.shows(
        "attached",
        (failure + "\n    at ...\n    Suppressed: " + report.replaceFirst(" \n", "\n"))
            .replace(directory.toUri().toString(), "file:///shop/target/vardump/"));
  }
}
