package com.shop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.junit.DumpOnFailure;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A JVM that runs {@link Outcomes} in a folder of its own. */
record Fork(Path folder, Process process) {
  static final String ON = "-Djunit.jupiter.extensions.autodetection.enabled=true";

  static String javaAgent() throws URISyntaxException {
    return "-javaagent:"
        + Path.of(DumpOnFailure.class.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  static Fork start(Path parent, List<String> flags, String... arguments) throws IOException {
    Path folder = Files.createTempDirectory(parent, "fork");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags);
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Xmx128m",
            "-Dvardump.junit.in-exception=false",
            "-cp",
            System.getProperty("java.class.path"),
            Outcomes.class.getName()));
    command.addAll(List.of(arguments));
    return new Fork(
        folder,
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile())
            .start());
  }

  /** Waits for it to end. */
  String read(String file) throws IOException, InterruptedException {
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("the JVM has ended").isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(folder.resolve("err"))).isZero();
    return Files.readString(folder.resolve(file)).replace(System.lineSeparator(), "\n");
  }
}
