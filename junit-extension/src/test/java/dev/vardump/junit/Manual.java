package dev.vardump.junit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps the examples in the manual real. */
public final class Manual {
  private Manual() {}

  /** The fenced block after {@code <!-- name -->}. */
  public static String block(String name) {
    String page = read(Path.of("../docs/testing.md")) + read(Path.of("../docs/assertions.md"));
    assertThat(page).contains("<!-- " + name + " -->");
    int start = page.indexOf('\n', page.indexOf("```", page.indexOf("<!-- " + name + " -->"))) + 1;
    return page.substring(start, page.indexOf("```", start));
  }

  public static void shows(String name, String output) {
    assertThat(output.strip()).isEqualTo(block(name).strip());
  }

  /** The block's lines are in the source of this class, whatever their indentation. */
  public static void quotes(String name, String className) {
    String source = read(Path.of("src/test/java", className.replace('.', '/') + ".java"));
    assertThat(source.lines().map(String::strip))
        .containsSequence(block(name).lines().map(String::strip).toList());
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
