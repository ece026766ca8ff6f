package dev.vardump.junit.run;

import java.io.IOException;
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

  public Path write(String html) throws IOException {
    Path folder = folder(directory);
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return Files.write(folder.resolve(fileName()), html.getBytes(StandardCharsets.UTF_8));
  }

  public static Path folder(@Nullable String directory) {
    Path folder = directory == null ? buildFolder().resolve("vardump") : Path.of(directory);
    return folder.toAbsolutePath().normalize();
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

  public String fileName() {
    String safe = name.replaceAll("[^A-Za-z0-9_.]+", "-").replaceAll("^[-.]+|[-.]+$", "");
    CRC32 sum = new CRC32();
    sum.update(id.getBytes(StandardCharsets.UTF_8));
    return (safe.isEmpty() ? "test" : safe.substring(0, Math.min(safe.length(), LONGEST_NAME)))
        + "-"
        + HexFormat.of().toHexDigits((int) sum.getValue())
        + ".html";
  }
}
