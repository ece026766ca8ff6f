package dev.vardump.caller;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import org.jspecify.annotations.Nullable;

/**
 * Where on this disk a class was loaded from.
 *
 * @param location a folder of classes, a jar, or the source file that {@code java} was given
 * @param compiledAt when the class file or jar was written, in epoch milliseconds
 * @param loadsOnce whether its loader lasts as long as the JVM
 */
record ClassOrigin(File location, long compiledAt, boolean loadsOnce) {
  /**
   * Returns null for a JDK class, and for one that was generated in memory or loaded from a
   * network.
   */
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
    boolean loadsOnce = type.getClassLoader() == ClassLoader.getSystemClassLoader();
    return new ClassOrigin(location, compiled.lastModified(), loadsOnce);
  }

  boolean isSource() {
    return location.getName().endsWith(".java");
  }

  /**
   * Whether the loaded class may be older than an edit that was made to its source at this time.
   */
  boolean predates(long edit) {
    // An IDE compiles each edit at once, but the JVM keeps the class that it has already loaded.
    return edit > compiledAt || ((loadsOnce || isSource()) && isAfterLaunch(edit));
  }

  private static boolean isAfterLaunch(long time) {
    // On Linux, /proc/self gives the start of the process cheaply. That can be earlier than the
    // start of the JVM, if a shell ran exec.
    if (time < new File("/proc/self").lastModified()) {
      return false;
    }
    try {
      return time > ManagementFactory.getRuntimeMXBean().getStartTime();
    } catch (LinkageError moduleLeftOut) {
      return false;
    }
  }

  /**
   * Returns the outermost file of a URL such as {@code jar:nested:/app.jar/!BOOT-INF/classes/!/}.
   */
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
}
