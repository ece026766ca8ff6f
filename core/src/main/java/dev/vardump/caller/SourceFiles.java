package dev.vardump.caller;

import java.io.BufferedReader;
import java.io.File;
import java.io.FileReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the source that a class was compiled from. */
public final class SourceFiles {
  private static final int LARGEST_FILE = 2 << 20;

  record Found(File file, long modified, List<String> lines) {}

  private SourceFiles() {}

  /**
   * The lines of a class's source file, line 1 being at index 0. They are read on each call, as
   * UTF-8. There are none if the file is absent, newer than the class, or one of several that fit.
   *
   * @param fileName as a stack frame gives it, such as {@code Order.java}
   */
  public static List<String> lines(Class<?> type, @Nullable String fileName) {
    Found source = fileName == null ? null : find(type, fileName);
    return source == null ? List.of() : source.lines;
  }

  static @Nullable Found find(Class<?> type, String fileName) {
    try {
      ClassOrigin origin = ClassOrigin.of(type);
      if (origin == null || !new File(fileName).getName().equals(fileName)) {
        return null;
      }
      Map<File, List<String>> found = candidates(origin, type.getPackageName(), fileName);
      if (found.size() != 1) {
        return null;
      }
      Map.Entry<File, List<String>> only = found.entrySet().iterator().next();
      long modified = only.getKey().lastModified();
      return origin.predates(modified) ? null : new Found(only.getKey(), modified, only.getValue());
    } catch (IOException | RuntimeException unreadable) {
      return null;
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

  /** Kotlin projects leave out the folders of their common package, and javac asks for none. */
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
    // Not a pipe or a device, which could block.
    if (!file.isFile() || file.length() > LARGEST_FILE) {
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
