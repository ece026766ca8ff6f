package dev.vardump.freemarker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class DocsTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("```ftl\n([^`]*)\n```\n```text\n([^`]*)\n```");

  public static final class Page {
    private final List<Integer> items = List.of(1, 2);
    private final int total = 9;
    private final int size = 2;

    public List<Integer> getItems() {
      return items;
    }

    public int getTotalPages() {
      return (total + size - 1) / size;
    }
  }

  private final Templates templates =
      new Templates().with("customer", new Shop.Customer()).with("sizes", List.of(1, 2, 3));

  private static List<MatchResult> examplesIn(String name) throws IOException {
    String page = Files.readString(Path.of("../docs", name));
    List<MatchResult> examples = EXAMPLE.matcher(page).results().toList();
    assertThat(examples).isNotEmpty().hasSize(page.split("```ftl", -1).length - 1);
    return examples;
  }

  @Test
  void eachExampleGivesTheOutputBelowIt() throws Exception {
    for (MatchResult example : examplesIn("freemarker.md")) {
      assertThat(templates.text(example.group(1))).isEqualTo(example.group(2));
    }
    for (MatchResult example : examplesIn("templates.md")) {
      assertThat(templates.with("page", new Page()).text(example.group(1)))
          .isEqualTo(example.group(2));
    }
  }

  @Test
  void eachMistakeGivesTheExplanationBelowIt() throws Exception {
    DumpDirective.explainErrors(templates.configuration);
    for (MatchResult example : examplesIn("template-errors.md")) {
      assertThat(catchThrowable(() -> templates.text(example.group(1))).getSuppressed()[0])
          .hasMessage(example.group(2));
    }
  }
}
