package dev.vardump.caller;

import java.io.BufferedReader;
import java.io.File;
import java.io.FileReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the source file that a class was compiled from. */
public final class SourceFiles {
  private static final int MAX_FILE_SIZE = 2 << 20;

  /**
   * A source file.
   *
   * @param modified when it was last written, in epoch milliseconds
   * @param lines read as UTF-8, with line 1 at index 0
   * @param outOfDate whether it may have been edited since the running class was compiled
   */
  public record Found(File file, long modified, List<String> lines, boolean outOfDate) {}

  private SourceFiles() {}

  /** Returns the lines of the file that {@link #find} finds, or none. */
  public static List<String> lines(Class<?> type, @Nullable String fileName) {
    Found source = find(type, fileName);
    return source == null ? List.of() : source.lines;
  }

  /**
   * Reads a class's source file. Returns null if the file is absent, out of date, or one of several
   * that fit.
   *
   * @param fileName as a stack frame gives it, such as {@code Order.java}
   */
  public static @Nullable Found find(Class<?> type, @Nullable String fileName) {
    Found source = findEvenIfOutOfDate(type, fileName);
    return source == null || source.outOfDate ? null : source;
  }

  /** As {@link #find}, for a caller that tells the user why it quotes no source. */
  public static @Nullable Found findEvenIfOutOfDate(Class<?> type, @Nullable String fileName) {
    try {
      ClassOrigin origin = ClassOrigin.of(type);
      if (origin == null || fileName == null || !new File(fileName).getName().equals(fileName)) {
        return null;
      }
      Map<File, List<String>> found = candidates(origin, type.getPackageName(), fileName);
      if (found.size() != 1) {
        return null;
      }
      Map.Entry<File, List<String>> only = found.entrySet().iterator().next();
      long modified = only.getKey().lastModified();
      boolean outOfDate = origin.predates(modified) && !wasCheckedByGradle(modified);
      return new Found(only.getKey(), modified, only.getValue(), outOfDate);
    } catch (IOException | RuntimeException unreadable) {
      return null;
    }
  }

  /**
   * Gradle decides by content whether to compile, so a file that was only touched is newer than its
   * class. It does so just before it starts a test JVM.
   */
  private static boolean wasCheckedByGradle(long modified) {
    try {
      return System.getProperty("org.gradle.test.worker") != null
          && modified < ManagementFactory.getRuntimeMXBean().getStartTime();
    } catch (LinkageError moduleLeftOut) {
      return false;
    }
  }

  private static Map<File, List<String>> candidates(
      ClassOrigin origin, String packageName, String fileName) throws IOException {
    if (origin.isSource() && origin.location().getName().equals(fileName)) {
      return Map.of(origin.location(), read(origin.location()));
    }
    List<String> paths = paths(packageName, fileName);
    Map<File, List<String>> found = new HashMap<>();
    for (List<File> roots : SourceRoots.of(origin.location())) {
      for (File root : roots) {
        for (String path : paths) {
          File file = new File(root, path);
          List<String> lines = read(file);
          if (!lines.isEmpty() && packageIn(lines).equals(packageName)) {
            found.put(file.getCanonicalFile(), lines);
          }
        }
      }
      if (!found.isEmpty()) {
        break;
      }
    }
    return found;
  }

  /**
   * Returns the paths to try below a source root. Kotlin projects leave out the folders of their
   * common package, and javac does not require any.
   */
  private static List<String> paths(String packageName, String fileName) {
    String path = packageName.isEmpty() ? fileName : packageName.replace('.', '/') + '/' + fileName;
    List<String> paths = new ArrayList<>(List.of(path));
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      paths.add(path.substring(slash + 1));
    }
    return paths;
  }

  private static String packageIn(List<String> lines) {
    boolean inComment = false;
    for (String line : lines) {
      String text = line.replace("\ufeff", "").strip();
      inComment |= text.startsWith("/*");
      if (inComment) {
        inComment = !text.contains("*/");
        text = inComment ? "" : text.substring(text.indexOf("*/") + 2).strip();
      }
      if (text.startsWith("package ") || text.startsWith("package\t")) {
        String name = text.substring("package".length()).replace("`", "").strip();
        int end = 0;
        while (end < name.length()
            && (name.charAt(end) == '.' || Character.isJavaIdentifierPart(name.charAt(end)))) {
          end++;
        }
        return name.substring(0, end);
      } else if (!text.isEmpty() && !text.startsWith("//") && !text.startsWith("@file:")) {
        break;
      }
    }
    return "";
  }

  private static List<String> read(File file) throws IOException {
    // Reading a pipe or a device could block.
    if (!file.isFile() || file.length() > MAX_FILE_SIZE) {
      return List.of();
    }
    List<String> lines = new ArrayList<>();
    try (BufferedReader reader = new BufferedReader(new FileReader(file, StandardCharsets.UTF_8))) {
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        lines.add(line);
      }
    }
    return List.copyOf(lines);
  }
}
