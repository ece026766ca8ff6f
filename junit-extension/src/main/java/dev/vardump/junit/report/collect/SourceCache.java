package dev.vardump.junit.report.collect;

import dev.vardump.caller.SourceFiles;
import dev.vardump.caller.SourceFiles.Found;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  /**
   * Returns the parameter names in a method's declaration, which the class file of an interface
   * seldom has. Returns none if the declaration is not found or is ambiguous.
   */
  public static List<String> parametersOf(Method method) {
    Class<?> top = method.getDeclaringClass().getNestHost();
    String source = String.join("\n", SourceFiles.lines(top, top.getSimpleName() + ".java"));
    Matcher declaration =
        Pattern.compile("[\\w>\\]]\\s+" + Pattern.quote(method.getName()) + "\\s*\\(([^()]*)\\)")
            .matcher(source);
    List<List<String>> found = new ArrayList<>();
    while (declaration.find()) {
      List<String> names =
          Pattern.compile("[\\w>\\].]\\s+(\\w+)\\s*(?=,(?![^<]*>)|$)")
              .matcher(declaration.group(1))
              .results()
              .map(name -> name.group(1))
              .toList();
      if (names.size() == method.getParameterCount() && !found.contains(names)) {
        found.add(names);
      }
    }
    return found.size() == 1 ? found.get(0) : List.of();
  }
}
