package dev.vardump.junit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Leaking;
import com.shop.Planted;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Searches all that a run prints and writes for secrets, and for masks where there is none. */
class ReportSecretsTest {
  private static final String CONSOLE = "the console";

  @TempDir Path folder;

  /** Returns the console's text, and that of each file which the run wrote. */
  private Map<String, String> outputsOf(Class<?> tests) throws IOException {
    Map<String, String> outputs = new LinkedHashMap<>();
    outputs.put(CONSOLE, Launch.of(tests, "vardump.junit.directory=" + folder).wholeReport());
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        outputs.put(file.getFileName().toString(), new String(Files.readAllBytes(file), UTF_8));
      }
    }
    assertThat(outputs.get(CONSOLE)).doesNotContain("could not report");
    return outputs;
  }

  /** Returns a text as it is, as a hex dump has it, and as Java source has its bytes. */
  private static List<String> formsOf(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return List.of(
        text,
        HexFormat.ofDelimiter(" ").formatHex(bytes),
        IntStream.range(0, bytes.length)
            .mapToObj(i -> String.valueOf(bytes[i]))
            .collect(Collectors.joining(", ")));
  }

  private static void assertNowhere(List<String> texts, Map<String, String> outputs) {
    List<String> found =
        outputs.entrySet().stream()
            .flatMap(
                output ->
                    texts.stream()
                        .filter(output.getValue()::contains)
                        .map(text -> text + " in " + output.getKey()))
            .toList();
    assertThat(found).isEmpty();
  }

  @Test
  void aSecretIsMaskedWhereverItIsCopiedOrEvaluated() throws IOException {
    Map<String, String> outputs = outputsOf(Leaking.Secrets.class);
    assertNowhere(formsOf("hunter2"), outputs);
    assertNowhere(
        List.of("7Q3", "HUNTER2", Base64.getEncoder().encodeToString("hunter2".getBytes(UTF_8))),
        outputs);
    assertThat(outputs.get(CONSOLE))
        .contains(
            "json = \"{\\\"p\\\":\\\"<redacted>\\\"}\"",
            "\"x\" -> \"User[name=mira, password=<redacted>]\"",
            "login.param(\"password\", <redacted>)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "indexOf             | names.indexOf(\"password\")    1",
        "sameNameAndPassword | value  \"root\" -> \"admin\"",
        "sameNameAndPassword | user = User { name: \"admin\", password: <redacted> }",
        "shortToken          | items = List(2) [ \"1\", \"2\" ]",
        "word                | url = \"jdbc:postgresql://db/shop\"",
        "parsersMessage      | exception = IllegalStateException { message: \"Unexpected token: END",
        "code                | code = \"if (a&&token==null) return;\""
      })
  void ordinaryTextBesideASecretIsShown(String test, String line) {
    assertThat(Launch.ofMethod(Leaking.Lookalikes.class, test).wholeReport()).contains("  " + line);
  }

  @Test
  void aPlantedSecretIsInNoOutput() throws IOException {
    Map<String, String> outputs = outputsOf(Planted.WithSecret.class);
    assertThat(outputs.get(CONSOLE).split("\n  holder = ", -1)).hasSize(Planted.RUNS + 1);
    for (int seed = 0; seed < Planted.RUNS; seed++) {
      assertNowhere(formsOf(Planted.secretOf(seed).substring(0, 8)), outputs);
    }
  }

  @Test
  void textWithNoSecretIsNotAltered() throws IOException {
    Map<String, String> outputs = outputsOf(Planted.WithoutSecret.class);
    assertNowhere(List.of("<redacted>", "&lt;redacted"), outputs);
    for (int seed = 0; seed < Planted.RUNS; seed++) {
      assertThat(outputs.get(CONSOLE)).contains("text = \"" + Planted.harmlessTextOf(seed) + "\"");
    }
  }
}
