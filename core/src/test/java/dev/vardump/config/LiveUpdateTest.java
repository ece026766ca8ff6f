package dev.vardump.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Show;
import dev.vardump.Jvm;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveUpdateTest {
  private static final String AT_START = "live_update 1, quiet true, array_max 7";

  @TempDir Path folder;
  private Path file;
  private ConfigLayers layers;
  private long edits;

  @BeforeEach
  void startWithAGoodFile() throws IOException {
    file = Files.writeString(folder.resolve("a"), "live_update = 1\nquiet = true\narray_max = 7\n");
    layers = ConfigLayers.of(ConfigSource.of(file.toFile()), SystemProperties.NONE, List.of());
  }

  private String afterWriting(String text) throws IOException {
    Files.setLastModifiedTime(Files.writeString(file, text), FileTime.fromMillis(++edits * 1000));
    return afterALook();
  }

  private String afterALook() {
    layers = layers.refreshed();
    Settings settings = layers.settingsFor("");
    return "live_update %s, quiet %s, array_max %s"
        .formatted(
            settings.get(Option.LIVE_UPDATE),
            settings.get(Option.QUIET),
            settings.get(Option.ARRAY_MAX));
  }

  @Test
  void anUntouchedFileIsNotReadAgain() {
    assertThat(layers.refreshed()).isSameAs(layers);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n", "array_max = 2\nqui", "quiet = fal", "[com.sh", "a\0\0\0"})
  void aHalfWrittenFileLeavesTheLastGoodSettings(String half) throws IOException {
    assertThat(afterWriting(half)).isEqualTo(AT_START);
    assertThat(afterWriting("live_update = 2"))
        .isEqualTo("live_update 2, quiet false, array_max 100");
  }

  @Test
  void aBadLastLineSaysThatTheEditWasNotTaken() throws IOException {
    assertThat(afterWriting("array_max = 2\nquite = true")).isEqualTo(AT_START);
    assertThat(layers.problems())
        .containsExactly(
            file
                + ":2: Unknown option \"quite\". Did you mean \"quiet\"? The earlier settings stay in force.");
  }

  @Test
  void aVanishedFileLeavesThemUntilItIsBack() throws IOException {
    Files.delete(file);
    assertThat(afterALook()).isEqualTo(AT_START);
    assertThat(afterWriting("array_max = 2\n"))
        .isEqualTo("live_update 1, quiet false, array_max 2");
  }

  @Test
  void aNewTypoDropsNothingButAnOldOneDoesNotFreezeTheSettings() throws IOException {
    assertThat(afterWriting("quite = true\narray_max = 2\n"))
        .isEqualTo("live_update 1, quiet true, array_max 2");
    assertThat(layers.problems())
        .containsExactly(file + ":1: Unknown option \"quite\". Did you mean \"quiet\"?");
    assertThat(afterWriting("")).isEqualTo("live_update 1, quiet true, array_max 2");
    assertThat(afterWriting("\nquite = true"))
        .isEqualTo("live_update 1, quiet false, array_max 100");
  }

  @Test
  void onlyAnExplicitZeroEndsTheWatch() throws IOException {
    assertThat(afterWriting("# nothing\n")).isEqualTo("live_update 1, quiet false, array_max 100");
    assertThat(afterWriting("live_update = 0\n"))
        .isEqualTo("live_update 0, quiet false, array_max 100");
  }

  @Test
  @Timeout(120)
  void aRunningProgramStopsBeingQuietAndItsPluginsFollow() throws Exception {
    String common = "live_update = 1\noutput = stdout\ncaller_info = no\narray_overflow = ...\n";
    Jvm jvm = new Jvm(folder).file("project/.vardump", common + "quiet = yes\n");
    Process program = jvm.process(Show.class.getName(), "ask").redirectErrorStream(true).start();
    try (PrintStream questions = new PrintStream(program.getOutputStream(), true, UTF_8);
        BufferedReader answers = program.inputReader(UTF_8)) {
      questions.println("plugin");
      assertThat(answers.readLine()).isEqualTo("n = List(5) [ 1, 2, 3, 4, 5 ]");
      jvm.file("project/.vardump", common + "[com.shop]\narray_max = 1\n");
      String answer;
      do {
        Thread.sleep(50);
        questions.println("plugin");
        answer = answers.readLine();
      } while (answer.startsWith("n = "));
      assertThat(answer).isEqualTo("live = 1");
      assertThat(answers.readLine()).isEqualTo("n = List(5) [ 1, ... ]");
    } finally {
      program.destroyForcibly();
    }
  }
}
