package dev.vardump.junit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Kinds;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What depends on how the JVM was started, and on what has been rewritten in it before. */
class OwnJvmTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir Path folder;

  private String run(String flag, String classPath, String... arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(flag, "-XX:TieredStopAtLevel=1", "-cp", classPath));
    command.add(Launch.class.getName());
    command.addAll(List.of(arguments));
    Process jvm =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(folder.resolve("stderr").toFile())
            .start();
    String output = new String(jvm.getInputStream().readAllBytes(), UTF_8);
    assertThat(jvm.waitFor()).as(Files.readString(folder.resolve("stderr"))).isZero();
    return output;
  }

  @Test
  void theCodeUnderTestShowsItsVariablesWhenItsPackageIsNamed() throws Exception {
    String report =
        run(
            "-XX:+EnableDynamicAgentLoading",
            CLASS_PATH,
            Kinds.Unexpected.class.getName(),
            "vardump.junit.packages=com.shop");
    Manual.shows("packages", report);
    assertThat(folder.resolve("stderr")).isEmptyFile();
  }

  @Test
  void theVardumpFileHidesVariablesAndFields() throws Exception {
    Files.writeString(folder.resolve(".vardump"), "ignore_keys = size\nredact_keys = stock\n");
    assertThat(run("-XX:+EnableDynamicAgentLoading", CLASS_PATH, Kinds.Inherited.class.getName()))
        .endsWith("  value  0 -> 1\n\nFields\n  stock = <redacted>\n");
  }

  @Test
  void whenAttachingIsRefusedTheRestOfTheReportStillComes() throws Exception {
    Files.createFile(folder.resolve("build.gradle"));
    assertThat(run("-XX:+DisableAttachMechanism", CLASS_PATH, Kinds.Inherited.class.getName()))
        .contains("| assertEquals(0, size);")
        .endsWith(
            """
            Fields
              stock = List(1) [ "tea" ]

            No local variables: the JVM runs with -XX:+DisableAttachMechanism. \
            Run the tests with -javaagent:path/to/vardump-junit.jar\
            """);
    assertThat(folder.resolve("build/vardump")).isNotEmptyDirectory();
  }

  @Test
  void withoutVariableNamesAssertJOrHamcrestItSaysWhatToChange() throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Bare.java"),
            """
            @org.junit.jupiter.api.extension.ExtendWith(dev.vardump.junit.DumpOnFailure.class)
            class Bare {
              int field = 1;

              @org.junit.jupiter.api.Test
              void test() {
                int local = 2;
                org.junit.jupiter.api.Assertions.assertTrue(local == field);
              }
            }
            """);
    ToolProvider.getSystemJavaCompiler()
        .run(null, null, null, "-cp", CLASS_PATH, source.toString());
    String bare =
        Stream.of(CLASS_PATH.split(File.pathSeparator, -1))
            .filter(entry -> !entry.contains("assertj-core") && !entry.contains("hamcrest"))
            .collect(Collectors.joining(File.pathSeparator, folder + File.pathSeparator, ""));
    assertThat(run("-XX:+EnableDynamicAgentLoading", bare, "Bare"))
        .startsWith("Bare.test() failed at Bare.java:8\n")
        .endsWith(
            """
            Fields
              field = 1

            Local variables of Bare are missing: its class file has no variable names. \
            Compile it with -g.\
            """);
  }
}
