package dev.vardump.host.report;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Where a failed test's page goes.
 *
 * @param directory the user's choice, or null for the build tool's output folder
 * @param name what a person would look for, in any characters
 * @param id tells the test from every other, and is the same on every run
 */
public record PageFile(@Nullable String directory, String name, String id) {
  private static final int LONGEST_NAME = 100;

  URI write(String html) throws IOException {
    Path folder = directory == null ? buildFolder().resolve("vardump") : Path.of(directory);
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path file = folder.resolve(fileName()).toAbsolutePath().normalize();
    return Files.write(file, html.getBytes(StandardCharsets.UTF_8)).toUri();
  }

  private static Path buildFolder() {
    boolean gradle =
        System.getProperty("org.gradle.test.worker") != null
            || (!exists("pom.xml") && (exists("build.gradle") || exists("build.gradle.kts")));
    return Path.of(gradle ? "build" : "target");
  }

  private static boolean exists(String file) {
    return Files.exists(Path.of(file));
  }

  private String fileName() {
    String safe = name.replaceAll("[^A-Za-z0-9_.]+", "-").replaceAll("^[-.]+|[-.]+$", "");
    CRC32 sum = new CRC32();
    sum.update(id.getBytes(StandardCharsets.UTF_8));
    return (safe.isEmpty() ? "test" : safe.substring(0, Math.min(safe.length(), LONGEST_NAME)))
        + "-"
        + HexFormat.of().toHexDigits((int) sum.getValue())
        + ".html";
  }
}
