package dev.vardump.junit;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The calls that a compiler adds for a {@code +} must not be taken for those that are written. */
class CompilersCallsTest {
  @TempDir Path project;

  @ParameterizedTest
  @ValueSource(strings = {"8", "17"})
  void aJoinedStringIsNotLabelledAsAnotherToString(String release) throws Exception {
    assertThat(valuesOf("(\"a\" + end).equals(out.toString())", release))
        .isEqualTo(
            """
            Values
              "a" + end                             "az"
              out.toString()                        "b"
              ("a" + end).equals(out.toString())    false
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"8", "17"})
  void norAsOneInALambda(String release) throws Exception {
    assertThat(
            valuesOf(
                "Optional.of(\"a\" + end).map(s -> s + out.toString() + end).get().isEmpty()",
                release))
        .isEqualTo(
            """
            Values
              "a" + end                 "az"
              Optional.of("a" + end)    Optional { "az" }
              Optional.of("a" + end).map(s -> s + out.toString() + end)    Optional { "azbz" }
              Optional.of("a" + end).map(s -> s + out.toString() + end).get()    "azbz"
              Optional.of("a" + end).map(s -> s + out.toString() + end).get().isEmpty()    false
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"8", "17"})
  void norAsABuilderThatIsWrittenAroundIt(String release) throws Exception {
    assertThat(valuesOf("new StringBuilder(end).append(\"a\" + end).toString().isEmpty()", release))
        .isEqualTo(
            """
            Values
              new StringBuilder(end)
                  StringBuilder "zaz" /* changed since: its size was 1 */
              "a" + end                                              "az"
              new StringBuilder(end).append("a" + end).toString()    "zaz"
              new StringBuilder(end).append("a" + end).toString().isEmpty()    false
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"8", "17"})
  void anObjectIsJoinedWithoutARowOfItsOwn(String release) throws Exception {
    assertThat(valuesOf("(end + out).isEmpty()", release))
        .isEqualTo(
            """
            Values
              end + out                "zb"
              (end + out).isEmpty()    false
            """);
  }

  private String valuesOf(String condition, String release) throws Exception {
    Path source = Files.createDirectories(project.resolve("src/test/java")).resolve("Joining.java");
    Files.writeString(
        source,
        """
        import java.util.Optional;
        @org.junit.jupiter.api.extension.ExtendWith(dev.vardump.junit.DumpOnFailure.class)
        class Joining {
          @org.junit.jupiter.api.Test
          void joins() {
            String end = "z";
            java.io.StringWriter out = new java.io.StringWriter().append("b");
            org.junit.jupiter.api.Assertions.assertTrue(%s);
          }
        }
        """
            .formatted(condition));
    Path classes = Files.createDirectories(project.resolve("target/test-classes"));
    String[] arguments = {
      "--release", release, "-g", "-proc:none", "-Xlint:none", "-d", "" + classes, "" + source
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
      String report = Launch.of(loader.loadClass("Joining")).report();
      assertThat(report).contains(condition + ");");
      return report.substring(report.indexOf("Values"), report.indexOf("\nLocal variables"));
    }
  }
}
