package dev.vardump.caller;

import java.io.File;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import org.jspecify.annotations.Nullable;

/**
 * Where on this disk a class was loaded from.
 *
 * @param location a folder of classes, a jar, or the source file that {@code java} was given
 * @param compiledAt the time, in epoch milliseconds, after which an edit is not in the class
 */
record ClassOrigin(File location, long compiledAt) {
  /** Null for a class of the JDK, or one that was made in memory or fetched from elsewhere. */
  static @Nullable ClassOrigin of(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    URL url = source == null ? null : source.getLocation();
    File location = url == null ? null : fileIn(url.toString());
    if (location == null) {
      return null;
    }
    File compiled =
        location.isDirectory()
            ? new File(location, type.getName().replace('.', '/') + ".class")
            : location;
    if (!compiled.isFile()) {
      return null;
    }
    return new ClassOrigin(location, isSource(location) ? launchTime() : compiled.lastModified());
  }

  boolean isSource() {
    return isSource(location);
  }

  private static boolean isSource(File location) {
    return location.getName().endsWith(".java");
  }

  /** The outermost file of a URL such as {@code jar:nested:/app.jar/!BOOT-INF/classes/!/}. */
  private static @Nullable File fileIn(String url) {
    String path = url;
    if (path.startsWith("jar:")) {
      int inside = path.indexOf('!');
      path = path.substring("jar:".length(), inside < 0 ? path.length() : inside);
    }
    if (!path.startsWith("file:") && !path.startsWith("nested:")) {
      return null;
    }
    path = path.substring(path.indexOf(':') + 1);
    // Some class loaders do not escape their paths.
    File asWritten = new File(path);
    return asWritten.exists()
        ? asWritten
        : new File(URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8));
  }

  /** Linux gives a process's start up to a second early, as it counts from a rounded boot time. */
  private static long launchTime() {
    return ProcessHandle.current()
        .info()
        .startInstant()
        .map(start -> start.toEpochMilli() + 1000)
        .orElse(0L);
  }
}
