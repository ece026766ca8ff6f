package dev.vardump;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * Runs a program in a new JVM, in a project and a home directory of its own, so that nothing of the
 * developer's configuration reaches it.
 */
public final class Jvm {
  /** What a program wrote, with the folder of the test left out of paths. */
  public record Result(int exitCode, String out, String err) {}

  private static final String INHERITED_VARIABLES =
      "VARDUMP_CONFIG|(NO|FORCE)_COLOR|(COLOR)?TERM|WT_SESSION|.*JAVA.*_OPTIONS";

  private final Path folder;
  private final List<String> options = new ArrayList<>();
  private final List<String> classPath = new ArrayList<>(List.of(Javac.ownClasses()));
  private final Map<String, String> environment = new HashMap<>(Map.of("LC_ALL", "C.UTF-8"));
  private Path directory;
  private byte[] input = {};

  /**
   * The working directory is {@code project} in the folder, and the home directory {@code home}.
   */
  public Jvm(Path folder) throws IOException {
    this.folder = folder.toRealPath();
    this.directory = Files.createDirectories(this.folder.resolve("project"));
    Files.createDirectories(folder.resolve("home"));
  }

  public Jvm file(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
    return this;
  }

  public Jvm in(String path) throws IOException {
    directory = Files.createDirectories(folder.resolve(path));
    return this;
  }

  public Jvm option(String... added) {
    options.addAll(List.of(added));
    return this;
  }

  public Jvm variable(String name, String value) {
    environment.put(name, value);
    return this;
  }

  public Jvm onClassPath(String path) {
    classPath.add(folder.resolve(path).toString());
    return this;
  }

  public Jvm input(byte[] bytes) {
    input = bytes.clone();
    return this;
  }

  public ProcessBuilder process(String main, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    command.add("-Duser.home=" + folder.resolve("home"));
    command.addAll(options);
    command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), main));
    command.addAll(List.of(arguments));
    ProcessBuilder process = new ProcessBuilder(command).directory(directory.toFile());
    process.environment().keySet().removeIf(name -> name.matches(INHERITED_VARIABLES));
    process.environment().putAll(environment);
    return process;
  }

  public Result run(Class<?> main, String... arguments) throws Exception {
    return run(process(main.getName(), arguments));
  }

  public Result run(ProcessBuilder process) throws Exception {
    Path out = folder.resolve("out.txt");
    Path err = folder.resolve("err.txt");
    Process running =
        process
            .redirectInput(Files.write(folder.resolve("in.bin"), input).toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(running.waitFor(2, TimeUnit.MINUTES)).as("the program ends").isTrue();
    } finally {
      running.destroyForcibly();
    }
    return new Result(running.exitValue(), read(out), read(err));
  }

  private String read(Path file) throws IOException {
    return Files.readString(file).replace(folder.toString(), "").replace("\r\n", "\n");
  }
}
