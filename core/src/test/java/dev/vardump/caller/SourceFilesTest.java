package dev.vardump.caller;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.Javac;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceFilesTest {
  private static final String CLASS_FILE = "com/till/Till.class";
  private static final String HEADER = "\ufeff/* A\r\npackage of.sorts */\r\npackage com.till;\r\n";
  private static byte[] compiled;

  @TempDir Path folder;

  @BeforeAll
  static void compile(@TempDir Path scratch) throws IOException {
    Path classes = Javac.compile(scratch, Map.of("Till.java", "package com.till; class Till {}"));
    compiled = Files.readAllBytes(classes.resolve(CLASS_FILE));
  }

  private Path at(String path) throws IOException {
    Path file = folder.resolve("my shop+").resolve(path);
    Files.createDirectories(file.getParent());
    return file;
  }

  /** Each file ends in its own path, and is older than any class. */
  private void sources(String... paths) throws IOException {
    for (String path : paths) {
      Files.setLastModifiedTime(Files.writeString(at(path), HEADER + path), FileTime.fromMillis(0));
    }
  }

  private List<String> linesFor(String output, String fileName) throws Exception {
    if (output.endsWith(".jar")) {
      try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(at(output)))) {
        jar.putNextEntry(new JarEntry(CLASS_FILE));
        jar.write(compiled);
      }
    } else {
      Files.write(at(output + "/" + CLASS_FILE), compiled);
    }
    try (URLClassLoader loader = Javac.loader(at(output))) {
      return SourceFiles.lines(loader.loadClass("com.till.Till"), fileName);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "web/target/classes, web/src/main/java/com/till/Till.java",
    "web/target/test-classes, web/src/test/java/com/till/Till.java",
    "web/target/web.jar, web/src/main/java/com/till/Till.java",
    "web/build/classes/java/it, web/src/it/java/com/till/Till.java",
    "web/build/classes/kotlin/main, web/src/main/kotlin/Till.kt",
    "web/build/libs/web.jar, web/src/main/java/com/till/Till.java",
    "web/bin/test, web/src/test/java/com/till/Till.java",
    "web/out/test/classes, web/src/test/java/com/till/Till.java",
    "plain/out, plain/src/com/till/Till.java"
  })
  void theSourceIsFoundBesideTheClassesAmongItsNamesakes(String output, String source)
      throws Exception {
    sources(
        "web/pom.xml",
        "src/main/java/com/till/Till.java",
        "api/src/main/java/com/till/Till.java",
        "web/src/main/java/com/till/Till.java",
        "web/src/test/java/com/till/Till.java",
        source);
    assertThat(linesFor(output, Path.of(source).getFileName().toString()))
        .containsExactly("\ufeff/* A", "package of.sorts */", "package com.till;", source);
  }

  @Test
  void anotherModulesFileIsNotTaken() throws Exception {
    sources("web/pom.xml", "src/main/java/com/till/Till.java");
    assertThat(linesFor("web/target/classes", "Till.java")).isEmpty();
  }

  @Test
  void aFileOfAnotherPackageIsNotTaken() throws Exception {
    sources("pom.xml");
    Files.writeString(at("src/main/java/till/Till.java"), "package till;");
    assertThat(linesFor("target/classes", "Till.java")).isEmpty();
  }

  @Test
  void twoFilesThatFitAreNone() throws Exception {
    sources("pom.xml", "src/main/java/com/till/Till.java", "src/main/kotlin/com/till/Till.java");
    assertThat(linesFor("target/classes", "Till.java")).isEmpty();
  }

  @Test
  void aFileNewerThanItsClassIsNone() throws Exception {
    sources("pom.xml", "src/main/java/com/till/Till.java");
    assertThat(
            at("src/main/java/com/till/Till.java")
                .toFile()
                .setLastModified(System.currentTimeMillis() + 60_000))
        .isTrue();
    assertThat(linesFor("target/classes", "Till.java")).isEmpty();
  }

  @Test
  void underGradleAFileThatWasTouchedBeforeTheJvmStartedIsTrusted() throws Exception {
    sources("build.gradle", "src/main/java/com/till/Till.java");
    Path source = at("src/main/java/com/till/Till.java");
    Path classFile = Files.write(at("build/classes/java/main/" + CLASS_FILE), compiled);
    Files.setLastModifiedTime(classFile, FileTime.fromMillis(1_000));
    Files.setLastModifiedTime(source, FileTime.fromMillis(9_000));
    try (URLClassLoader loader = Javac.loader(at("build/classes/java/main"))) {
      Class<?> till = loader.loadClass("com.till.Till");
      assertThat(SourceFiles.lines(till, "Till.java")).isEmpty();
      System.setProperty("org.gradle.test.worker", "1");
      assertThat(SourceFiles.lines(till, "Till.java")).isNotEmpty();
      Files.setLastModifiedTime(source, FileTime.fromMillis(System.currentTimeMillis()));
      assertThat(SourceFiles.lines(till, "Till.java")).isEmpty();
    } finally {
      System.clearProperty("org.gradle.test.worker");
    }
  }

  @Test
  void aClassWithNoFileOrNoPlaceHasNone() {
    assertThat(SourceFiles.lines(String.class, "String.java")).isEmpty();
    assertThat(SourceFiles.lines(getClass(), null)).isEmpty();
    assertThat(SourceFiles.lines(getClass(), "../caller/SourceFilesTest.java")).isEmpty();
  }
}
