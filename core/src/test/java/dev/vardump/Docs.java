package dev.vardump;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps the docs real. A page marks a fenced block with {@code <!-- name -->}, and a test says what
 * belongs there. Run the tests with {@code -Ddocs.update} to write the blocks instead.
 */
public final class Docs {
  private Docs() {}

  /** The block holds this output. */
  public static void shows(String page, String name, String output) {
    check(
        page,
        Pattern.compile("<!-- " + name + " -->\n```\\w*\n(.*?)```\n", Pattern.DOTALL),
        output + "\n");
  }

  /** The text between the mark and {@code <!-- end -->} is this Markdown. */
  public static void holds(String page, String name, String markdown) {
    check(
        page,
        Pattern.compile("<!-- " + name + " -->\n(.*?)<!-- end -->", Pattern.DOTALL),
        markdown);
  }

  /** The block holds the test's own lines between {@code // docs: name} and {@code // end}. */
  public static void quotes(String page, String name, Class<?> test) {
    String source = read(Path.of("src/test/java", test.getName().replace('.', '/') + ".java"));
    Matcher marked =
        Pattern.compile("// docs: " + name + "\n(.*?)\n *// end", Pattern.DOTALL).matcher(source);
    assertThat(marked.find()).as("// docs: %s in %s", name, test).isTrue();
    shows(page, name, marked.group(1).stripTrailing().stripIndent());
  }

  private static void check(String page, Pattern place, String wanted) {
    Path file = Path.of("..", page);
    String text = read(file);
    Matcher found = place.matcher(text);
    assertThat(found.find()).as("%s in %s", place, page).isTrue();
    if (System.getProperty("docs.update") == null) {
      assertThat(wanted).as(page).isEqualTo(found.group(1));
      return;
    }
    try {
      Files.writeString(
          file, text.substring(0, found.start(1)) + wanted + text.substring(found.end(1)));
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
  }
}
