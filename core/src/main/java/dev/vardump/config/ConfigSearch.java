package dev.vardump.config;

import dev.vardump.option.table.UserClassPath;
import java.io.File;
import java.net.URL;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the configuration file by searching each supported location in order. */
final class ConfigSearch {
  private static final String FILE = ".vardump";
  private static final String RESOURCE = "vardump.conf";
  private static final List<String> VERSION_CONTROL_DIRECTORIES = List.of(".git", ".hg");
  private static final List<String> BUILD_FILES =
      List.of(
          "pom.xml", "settings.gradle", "settings.gradle.kts", "build.gradle", "build.gradle.kts");

  private ConfigSearch() {}

  /**
   * Returns the first file found. An explicit path that does not exist is added to {@code
   * problems}.
   */
  static @Nullable ConfigSource find(List<String> problems) {
    File file = explicitFile("-Dvardump.config", System.getProperty("vardump.config"), problems);
    if (file == null) {
      file = explicitFile("VARDUMP_CONFIG", System.getenv("VARDUMP_CONFIG"), problems);
    }
    if (file == null) {
      file = inProject(new File("").getAbsoluteFile());
    }
    if (file != null) {
      return ConfigSource.of(file);
    }
    for (ClassLoader loader : UserClassPath.loaders()) {
      URL resource = UserClassPath.lacks(loader, RESOURCE) ? null : loader.getResource(RESOURCE);
      if (resource != null) {
        return ConfigSource.of(resource);
      }
    }
    File inHome = new File(System.getProperty("user.home"), FILE);
    return inHome.isFile() ? ConfigSource.of(inHome) : null;
  }

  private static @Nullable File explicitFile(
      String setting, @Nullable String path, List<String> problems) {
    if (path == null || path.isBlank()) {
      return null;
    }
    File file = UserPaths.file(path);
    if (!file.exists()) {
      problems.add(setting + ": There is no file " + file + ". Correct the path, or unset it.");
      return null;
    }
    return file;
  }

  /**
   * Searches upwards, but only within the project. A file above it, such as in a shared temporary
   * directory, could belong to anyone.
   */
  private static @Nullable File inProject(File workingDirectory) {
    File found = null;
    for (File folder = workingDirectory; folder != null; folder = folder.getParentFile()) {
      if (found == null && new File(folder, FILE).isFile()) {
        found = new File(folder, FILE);
      }
      if (containsAny(folder, VERSION_CONTROL_DIRECTORIES)
          || (found != null
              && (folder.equals(workingDirectory) || containsAny(folder, BUILD_FILES)))) {
        return found;
      }
    }
    return null;
  }

  private static boolean containsAny(File folder, List<String> names) {
    for (String name : names) {
      if (new File(folder, name).exists()) {
        return true;
      }
    }
    return false;
  }
}
