package dev.vardump.junit;

import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Frames;
import com.shop.Kinds;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuotedSourceTest {
  /** Returns the code that is quoted below the heading. */
  private static List<String> quotedIn(String test) {
    return Launch.ofMethod(Frames.class, test)
        .report()
        .lines()
        .skip(1)
        .takeWhile(line -> !line.isEmpty())
        .map(line -> line.substring(line.indexOf(" | ") + 3))
        .toList();
  }

  @Test
  void anOverloadThatCallsAnotherIsQuoted() {
    assertThat(quotedIn("overloads"))
        .containsExactly(
            "new Catalog().find((Object) \"TEA\");",
            "return find(String.valueOf(key));",
            "throw new IllegalArgumentException(name);");
  }

  @Test
  void theLineAtWhichASpyEntersAMethodIsNotQuoted() {
    assertThat(quotedIn("spied"))
        .containsExactly(
            "spy(new Catalog()).find(\"TEA\");", "throw new IllegalArgumentException(name);");
  }

  @Test
  void anEndlessRecursionQuotesEachLineOnce() {
    assertThat(quotedIn("endless"))
        .startsWith("new Catalog().parentOf(\"TEA\", 0);")
        .hasSizeBetween(3, 6)
        .doesNotHaveDuplicates();
  }

  @Test
  void oneLineSaysWhyNoSourceIsQuoted(@TempDir Path project) throws Exception {
    Path source = Files.createDirectories(project.resolve("src/test/java")).resolve("Lone.java");
    Path classes = Files.createDirectories(project.resolve("target/test-classes"));
    Files.writeString(project.resolve("pom.xml"), "");
    Files.writeString(
        source,
        "class Lone extends %s { @%s void test() { throw new Error(); } }"
            .formatted(Kinds.Covered.class.getCanonicalName(), Test.class.getName()));
    String[] javac = {"-g", "-proc:none", "-cp", classPath(), "-d", classes + "", source + ""};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac)).isZero();
    try (URLClassLoader loader = loaderOf(classes)) {
      Class<?> test = loader.loadClass("Lone");
      assertThat(Launch.of(test).report()).contains(" | class Lone").doesNotContain("not quoted");

      long compiled = Files.getLastModifiedTime(classes.resolve("Lone.class")).toMillis();
      Files.setLastModifiedTime(source, FileTime.fromMillis(compiled + 5_000));
      assertThat(Launch.of(test).report())
          .contains("Lone.java has changed since it was compiled, so it is not quoted.")
          .doesNotContain(" | class Lone");

      Files.delete(source);
      assertThat(Launch.of(test).report())
          .contains("The source of Lone.java was not found, so it is not quoted.");
    }
  }

  private static String classPath() {
    return System.getProperty("java.class.path");
  }

  private URLClassLoader loaderOf(Path classes) throws IOException {
    return new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader());
  }
}
