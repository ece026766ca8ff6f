package dev.vardump.junit.report.collect;

import dev.vardump.caller.SourceFiles;
import dev.vardump.caller.SourceFiles.Found;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the source files that one report needs, each of them once. */
public final class SourceCache {
  private final @Nullable ClassLoader loader;
  private final Map<String, Optional<Found>> files = new HashMap<>();

  public SourceCache(Class<?> test) {
    loader = test.getClassLoader();
  }

  /** Returns the lines of a frame's file, or none if it is not in the project or is out of date. */
  public List<String> linesOf(StackTraceElement frame) {
    return fileOf(frame).filter(file -> !file.outOfDate()).map(Found::lines).orElse(List.of());
  }

  /** Returns null if a frame's file is not in the project. */
  public @Nullable Path pathOf(StackTraceElement frame) {
    return fileOf(frame).map(found -> found.file().toPath()).orElse(null);
  }

  /** Returns a line that tells the user why a frame's source is not quoted, or null if it is. */
  public @Nullable String problemWith(StackTraceElement frame) {
    String name = Objects.requireNonNullElse(frame.getFileName(), frame.getClassName());
    Found file = fileOf(frame).orElse(null);
    if (file == null) {
      return "The source of " + name + " was not found, so it is not quoted.";
    }
    return file.outOfDate()
        ? name + " has changed since it was compiled, so it is not quoted."
        : null;
  }

  /** Returns null for a class that was generated, or that the test's class loader cannot see. */
  public @Nullable Class<?> classOf(StackTraceElement place) {
    try {
      return Class.forName(place.getClassName(), false, loader);
    } catch (ClassNotFoundException | LinkageError generated) {
      return null;
    }
  }

  private Optional<Found> fileOf(StackTraceElement frame) {
    return files.computeIfAbsent(
        frame.getClassName(),
        name ->
            Optional.ofNullable(classOf(frame))
                .map(type -> SourceFiles.findEvenIfOutOfDate(type, frame.getFileName())));
  }
}
