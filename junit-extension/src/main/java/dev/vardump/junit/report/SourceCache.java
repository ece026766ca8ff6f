package dev.vardump.junit.report;

import dev.vardump.caller.SourceFiles;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The source files that one report needs, each read once. */
public final class SourceCache {
  private final @Nullable ClassLoader loader;
  private final Map<String, List<String>> files = new HashMap<>();

  public SourceCache(Class<?> test) {
    loader = test.getClassLoader();
  }

  /** The lines of the file that a place is in; none, unless it is in the project. */
  public List<String> linesOf(StackTraceElement place) {
    return files.computeIfAbsent(place.getClassName(), name -> read(place));
  }

  /** Null for a class that was generated, or is out of the test's reach. */
  public @Nullable Class<?> classOf(StackTraceElement place) {
    try {
      return Class.forName(place.getClassName(), false, loader);
    } catch (ClassNotFoundException | LinkageError generated) {
      return null;
    }
  }

  private List<String> read(StackTraceElement place) {
    Class<?> type = classOf(place);
    return type == null ? List.of() : SourceFiles.lines(type, place.getFileName());
  }

  /**
   * The names in a method's declaration, which the class file of an interface seldom has. None, if
   * it is not found or cannot be told from another.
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
