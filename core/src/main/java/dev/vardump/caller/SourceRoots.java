package dev.vardump.caller;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lists the folders in which Maven, Gradle, IDEs and plain {@code javac} keep the sources of
 * compiled classes.
 */
final class SourceRoots {
  private static final List<String> BUILD_FILES =
      List.of("pom.xml", "build.gradle", "build.gradle.kts");

  /** One more than the depth of {@code build/classes/kotlin/jvm/main} in its module. */
  private static final int MAX_PARENT_LEVELS = 6;

  /** A folder with more entries is not a project, and searching it would be slow. */
  private static final int MAX_MODULES = 200;

  private SourceRoots() {}

  /** Returns the folders that may hold the sources, in groups, with the most likely group first. */
  static List<List<File>> of(File classes) {
    List<List<File>> groups = new ArrayList<>();
    String sourceSet = sourceSet(classes);
    File folder = classes.isDirectory() ? classes : classes.getParentFile();
    for (int level = 0; folder != null && level < MAX_PARENT_LEVELS; level++) {
      if (sourceSet != null) {
        groups.add(languagesIn(new File(folder, "src/" + sourceSet)));
      }
      groups.add(rootsIn(folder));
      if (isModule(folder)) {
        // A file of the same name in another module is another class.
        return groups;
      }
      folder = folder.getParentFile();
    }
    File workingDirectory = new File("").getAbsoluteFile();
    List<File> project = rootsIn(workingDirectory);
    for (File module : childrenOf(workingDirectory)) {
      if (new File(module, "src").isDirectory()) {
        project.addAll(rootsIn(module));
      }
    }
    groups.add(project);
    return groups;
  }

  /**
   * Returns the source set of an output folder. Maven has two fixed names, and Gradle and Eclipse
   * name the folder after the source set.
   */
  private static @Nullable String sourceSet(File classes) {
    if (!classes.isDirectory()) {
      return "main";
    }
    return switch (classes.getName()) {
      case "classes" ->
          classes.getPath().endsWith("test" + File.separator + "classes") ? "test" : "main";
      case "test-classes" -> "test";
      case "" -> null;
      default -> classes.getName();
    };
  }

  private static boolean isModule(File folder) {
    for (String buildFile : BUILD_FILES) {
      if (new File(folder, buildFile).isFile()) {
        return true;
      }
    }
    return false;
  }

  private static List<File> rootsIn(File module) {
    File sources = new File(module, "src");
    List<File> roots = new ArrayList<>(List.of(module, sources, new File(module, "test")));
    for (File sourceSet : childrenOf(sources)) {
      roots.add(sourceSet);
      roots.addAll(languagesIn(sourceSet));
    }
    return roots;
  }

  private static List<File> languagesIn(File sourceSet) {
    return List.of(new File(sourceSet, "java"), new File(sourceSet, "kotlin"));
  }

  private static List<File> childrenOf(File folder) {
    File[] children = folder.listFiles();
    return children == null || children.length > MAX_MODULES ? List.of() : List.of(children);
  }
}
