package dev.vardump.junit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Finds lines in the source of fixtures, so that tests need no hard-coded line numbers. */
public final class Fixtures {
  private Fixtures() {}

  /**
   * Returns the number of a line in the file that declares a fixture.
   *
   * @param markers pieces of source text. Each is looked for from the line of the one before it, so
   *     {@code "void calls(", "assertTrue("} finds the first {@code assertTrue} in that method.
   */
  public static int line(Class<?> fixture, String... markers) {
    List<String> lines = sourceOf(fixture);
    int index = 0;
    for (String marker : markers) {
      index =
          IntStream.range(index, lines.size())
              .filter(i -> lines.get(i).contains(marker))
              .findFirst()
              .orElseThrow(() -> new AssertionError(fixture + " has no line with " + marker));
    }
    return index + 1;
  }

  /** As {@link #line}, in the form {@code Kinds.java:31}. */
  public static String location(Class<?> fixture, String... markers) {
    return fixture.getNestHost().getSimpleName() + ".java:" + line(fixture, markers);
  }

  /**
   * Replaces each line number in a report with {@code #}, as in {@code Kinds.java:#} and {@code # |
   * source}, and removes the padding that aligns them.
   */
  public static String withoutLineNumbers(String report) {
    return report
        .replaceAll("(?<=\\.(java|kt):)\\d+", "#")
        .replaceAll("(?m)^ +(\\d+|(\\S+:)#) \\|", "  $2# |");
  }

  private static List<String> sourceOf(Class<?> fixture) {
    String file = fixture.getNestHost().getName().replace('.', '/') + ".java";
    try {
      return Files.readAllLines(Path.of("src/test/java", file));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
