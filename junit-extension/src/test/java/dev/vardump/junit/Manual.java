package dev.vardump.junit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Keeps the examples in the manual real. An example is the fenced block after {@code <!-- name
 * -->}. With {@code -Ddocs.update}, {@link #shows} rewrites the block instead of checking it.
 */
public final class Manual {
  private static final List<String> PAGES =
      List.of("testing", "assertions", "values", "mockito", "calls", "builds", "recording");

  private record Block(Path page, String before, String text, String after) {}

  private Manual() {}

  public static String block(String name) {
    return find(name).text;
  }

  public static synchronized void shows(String name, String output) {
    Block block = find(name);
    if (System.getProperty("docs.update") == null) {
      assertThat(output.strip()).isEqualTo(block.text.strip());
      return;
    }
    try {
      Files.writeString(block.page, block.before + output.strip() + "\n" + block.after);
    } catch (IOException unwritable) {
      throw new UncheckedIOException(unwritable);
    }
  }

  /** Checks that the block's lines are in the source of a class, whatever their indentation. */
  public static void quotes(String name, String className) {
    String source = read(Path.of("src/test/java", className.replace('.', '/') + ".java"));
    assertThat(source.lines().map(String::strip))
        .containsSequence(block(name).lines().map(String::strip).toList());
  }

  private static Block find(String name) {
    String marker = "<!-- " + name + " -->";
    List<Path> pages = pages().filter(page -> read(page).contains(marker)).toList();
    assertThat(pages).as("the pages with " + marker).hasSize(1);
    String text = read(pages.get(0));
    int start = text.indexOf('\n', text.indexOf("```", text.indexOf(marker))) + 1;
    int end = text.indexOf("```", start);
    return new Block(
        pages.get(0), text.substring(0, start), text.substring(start, end), text.substring(end));
  }

  private static Stream<Path> pages() {
    return PAGES.stream().map(page -> Path.of("../docs", page + ".md")).filter(Files::exists);
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
