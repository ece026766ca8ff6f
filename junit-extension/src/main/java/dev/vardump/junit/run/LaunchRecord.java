package dev.vardump.junit.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.UUID;

/**
 * The failures of one launch.
 *
 * @param build what the build tool calls this build; empty if it does not say
 * @param start in milliseconds since 1970, as is the end
 */
public record LaunchRecord(String build, long start, long end, List<RunIndex.Entry> failures) {
  /** A launch that is still going on may turn out to overlap with an old one, but not for ever. */
  private static final Duration KEPT = Duration.ofHours(12);

  void saveIn(Path folder) throws IOException {
    Properties saved = new Properties();
    saved.setProperty("build", build);
    saved.setProperty("start", String.valueOf(start));
    saved.setProperty("end", String.valueOf(end));
    for (int i = 0; i < failures.size(); i++) {
      saved.setProperty(i + ".cause", failures.get(i).cause());
      saved.setProperty(i + ".summary", failures.get(i).summary());
      saved.setProperty(i + ".heading", failures.get(i).heading());
      saved.setProperty(i + ".page", failures.get(i).page());
    }
    try (OutputStream out = Files.newOutputStream(folder.resolve(UUID.randomUUID() + ".txt"))) {
      saved.store(out, null);
    }
  }

  /** Those of the same build or, where it has no name, those that ran at the same time. */
  List<LaunchRecord> fellowsIn(Path folder) throws IOException {
    List<LaunchRecord> all = readAll(folder);
    all.removeIf(other -> !other.build.equals(build));
    all.sort(Comparator.comparingLong(LaunchRecord::end));
    long since = start;
    int first = all.size();
    while (first > 0 && (!build.isEmpty() || all.get(first - 1).end > since)) {
      since = Math.min(since, all.get(--first).start);
    }
    return all.subList(first, all.size());
  }

  private List<LaunchRecord> readAll(Path folder) throws IOException {
    List<LaunchRecord> all = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.txt")) {
      for (Path file : files) {
        try {
          LaunchRecord other = read(file);
          if (other.end < start - KEPT.toMillis()) {
            Files.delete(file);
          } else {
            all.add(other);
          }
        } catch (IllegalArgumentException halfWritten) {
          Files.delete(file);
        }
      }
    }
    return all;
  }

  private static LaunchRecord read(Path file) throws IOException {
    Properties saved = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      saved.load(in);
    }
    List<RunIndex.Entry> failures = new ArrayList<>();
    for (int i = 0; saved.containsKey(i + ".page"); i++) {
      failures.add(
          new RunIndex.Entry(
              saved.getProperty(i + ".cause", ""),
              saved.getProperty(i + ".summary", ""),
              saved.getProperty(i + ".heading", ""),
              saved.getProperty(i + ".page", "")));
    }
    return new LaunchRecord(
        saved.getProperty("build", ""),
        Long.parseLong(saved.getProperty("start", "")),
        Long.parseLong(saved.getProperty("end", "")),
        failures);
  }
}
