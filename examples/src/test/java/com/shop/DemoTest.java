package com.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the demo in a JVM of its own, and holds the README to what it prints. */
class DemoTest {
  @TempDir static Path folder;
  private static String output;

  @BeforeAll
  static void runTheDemo() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder demo =
        new ProcessBuilder(
            java,
            "-XX:+EnableDynamicAgentLoading",
            "-Duser.home=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            Demo.class.getName(),
            folder.toString());
    demo.environment().put("NO_COLOR", "1");
    Process running = demo.redirectErrorStream(true).start();
    output =
        new String(running.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            .replace("\r", "");
    assertThat(running.waitFor()).as(output).isZero();
  }

  @Test
  void theReadmeShowsWhatTheDemoPrints() throws IOException {
    String readme = Files.readString(Path.of("../README.md"));
    List<String> blocks =
        Pattern.compile("<!-- demo -->\n```\n(.*?)```", Pattern.DOTALL)
            .matcher(readme)
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(blocks).hasSize(3).allSatisfy(block -> assertThat(output).contains(block));
  }

  @Test
  void assertionMessagesShowFields() {
    assertThat(output)
        .contains(
            """
        == AssertJ, with DumpRepresentation ==
        Expecting empty but was: [ Parcel { to: "Dunedin", grams: 450 } ]

        == Hamcrest, with DumpMatchers.assertThat ==
        Expected: an empty collection
             but: <[ Parcel { to: "Dunedin", grams: 450 } ]>
        """);
  }

  @Test
  void bothPagesHoldTheSameMaskedDump() throws IOException {
    Path freemarker = folder.resolve("freemarker.html");
    Path thymeleaf = folder.resolve("thymeleaf.html");
    assertThat(output).endsWith(freemarker.toUri() + "\n" + thymeleaf.toUri() + "\n");
    assertThat(textOf(freemarker))
        .contains("order = Order {", "password: &lt;redacted&gt;")
        .isEqualTo(textOf(thymeleaf).replace("Thymeleaf", "FreeMarker"));
  }

  private static String textOf(Path page) throws IOException {
    return Files.readString(page).replaceAll("<[^>]*>", "").strip();
  }
}
