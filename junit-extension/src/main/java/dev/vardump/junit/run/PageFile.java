package dev.vardump.junit.run;

import dev.vardump.junit.report.collect.FailedTest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32;

/** Writes a failed test's page, under a name that is safe and is the same on every run. */
final class PageFile {
  private static final int MAX_NAME_LENGTH = 100;

  private PageFile() {}

  static Path write(Path directory, FailedTest run, String html) throws IOException {
    // createDirectories refuses a symbolic link to a directory on JDK 17.
    if (!Files.isDirectory(directory)) {
      Files.createDirectories(directory);
    }
    return Files.write(directory.resolve(fileName(run)), html.getBytes(StandardCharsets.UTF_8));
  }

  /** The test's name is for people, and the checksum of its id tells overloads apart. */
  private static String fileName(FailedTest run) {
    String name =
        (run.name() + "-" + run.invocationNumbers())
            .replaceAll("[^A-Za-z0-9_.]+", "-")
            .replaceAll("^[-.]+|[-.]+$", "");
    CRC32 checksum = new CRC32();
    checksum.update(run.id().getBytes(StandardCharsets.UTF_8));
    return (name.isEmpty() ? "test" : name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH)))
        + "-"
        + HexFormat.of().toHexDigits((int) checksum.getValue())
        + ".html";
  }
}
