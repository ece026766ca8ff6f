package dev.vardump.template.error;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads and lists the application's files, on the class path or on disk. A location may start with
 * {@code classpath:} or {@code file:}. Without a prefix, the class path is tried first.
 */
public final class ResourceFiles {
  private static final int MAX_FILES = 5000;
  private static final int MAX_DEPTH = 8;

  private ResourceFiles() {}

  static Reader open(String location) throws IOException {
    URL resource = classLoader().getResource(classPathName(location));
    InputStream in =
        resource != null ? resource.openStream() : Files.newInputStream(diskPath(location));
    return new InputStreamReader(in, StandardCharsets.UTF_8);
  }

  /** Returns the paths of the files under a folder, relative to it, or none if it is unreadable. */
  public static Set<String> list(String folder) {
    Set<String> names = new TreeSet<>();
    try {
      for (URL url : Collections.list(classLoader().getResources(classPathName(folder)))) {
        if (url.getProtocol().equals("file")) {
          names.addAll(listDirectory(Path.of(url.toURI())));
        } else if (url.openConnection() instanceof JarURLConnection jar) {
          names.addAll(listJar(jar));
        }
      }
      return names.isEmpty() && !folder.isEmpty() ? listDirectory(diskPath(folder)) : names;
    } catch (IOException | URISyntaxException | RuntimeException unreadable) {
      return names;
    }
  }

  private static Set<String> listDirectory(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder, MAX_DEPTH)) {
      return files
          .limit(MAX_FILES)
          .filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .collect(Collectors.toCollection(TreeSet::new));
    }
  }

  /** The jar file is left open, since the connection shares it with the class loader. */
  private static List<String> listJar(JarURLConnection jar) throws IOException {
    String entry = Objects.requireNonNullElse(jar.getEntryName(), "");
    String prefix = entry.isEmpty() || entry.endsWith("/") ? entry : entry + "/";
    return jar.getJarFile().stream()
        .filter(file -> !file.isDirectory() && file.getName().startsWith(prefix))
        .limit(MAX_FILES)
        .map(file -> file.getName().substring(prefix.length()))
        .toList();
  }

  private static String classPathName(String location) {
    return location.replaceFirst("^(classpath\\*?:)?/*", "");
  }

  private static Path diskPath(String location) {
    return Path.of(location.replaceFirst("^file:", ""));
  }

  private static ClassLoader classLoader() {
    return Objects.requireNonNullElseGet(
        Thread.currentThread().getContextClassLoader(), ClassLoader::getSystemClassLoader);
  }
}
