package dev.vardump;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles sources for tests that need classes of their own. */
public final class Javac {
  private Javac() {}

  /**
   * Compiles sources, by file name, against the tests' class path, and returns the output folder.
   */
  public static Path compile(Path folder, Map<String, String> sources) throws IOException {
    return compile(folder, sources, List.of());
  }

  /**
   * As the other form, with the jars of these classes too, and the annotation processors in them.
   */
  public static Path compile(Path folder, Map<String, String> sources, List<Class<?>> libraries)
      throws IOException {
    Path classes = Files.createDirectories(folder.resolve("classes"));
    String classPath =
        ownClasses()
            + libraries.stream()
                .map(type -> File.pathSeparator + placeOf(type))
                .collect(Collectors.joining());
    List<String> arguments =
        new ArrayList<>(List.of("--release", "17", "-Xlint:none", "-encoding", "UTF-8"));
    // From JDK 23 on, processors on the class path alone are not run.
    arguments.addAll(
        List.of("-d", classes.toString(), "-cp", classPath, "-processorpath", classPath));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      arguments.add(
          Files.writeString(folder.resolve(source.getKey()), source.getValue()).toString());
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertThat(status).as("%s", errors).isZero();
    return classes;
  }

  /** The core's classes and these tests', without the libraries. */
  public static String ownClasses() {
    return Stream.of(Dump.class, Javac.class)
        .map(type -> placeOf(type).toString())
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** The folder or jar that a class comes from. */
  public static Path placeOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  public static URLClassLoader loader(Path classes) throws IOException {
    return new URLClassLoader(new URL[] {classes.toUri().toURL()}, Javac.class.getClassLoader());
  }
}
