package dev.vardump.junit.agent;

import java.net.URL;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import org.jspecify.annotations.Nullable;

/** Tells the classes that the build compiled from libraries, by where they were loaded from. */
final class ProjectLocations {
  private ProjectLocations() {}

  static boolean isClassFolder(@Nullable ProtectionDomain domain) {
    return pathOf(domain).endsWith("/");
  }

  /** A class folder, or the jar that Maven or Gradle has made of another module of the build. */
  static boolean isBuildOutput(@Nullable ProtectionDomain domain) {
    String path = pathOf(domain);
    int name = path.lastIndexOf('/');
    return path.endsWith("/")
        || (path.endsWith(".jar")
            && (endsAt(path, "/target", name) || endsAt(path, "/build/libs", name)));
  }

  private static boolean endsAt(String path, String folder, int end) {
    return path.startsWith(folder, end - folder.length());
  }

  private static String pathOf(@Nullable ProtectionDomain domain) {
    URL location = locationOf(domain);
    return location == null ? "" : location.getPath();
  }

  /** Returns null unless the classes come from a file or a folder. */
  static @Nullable URL locationOf(@Nullable ProtectionDomain domain) {
    CodeSource source = domain == null ? null : domain.getCodeSource();
    URL location = source == null ? null : source.getLocation();
    return location != null && location.getProtocol().equals("file") ? location : null;
  }
}
