package dev.vardump.freemarker;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class DocsTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("```ftl\n([^`]*)\n```\n```text\n([^`]*)\n```");

  @Test
  void eachExampleGivesTheOutputBelowIt() throws Exception {
    String page = Files.readString(Path.of("../docs/freemarker.md"));
    List<MatchResult> examples = EXAMPLE.matcher(page).results().toList();
    assertThat(examples).isNotEmpty().hasSize(page.split("```ftl", -1).length - 1);
    Templates templates =
        new Templates().with("customer", new Shop.Customer()).with("sizes", List.of(1, 2, 3));
    for (MatchResult example : examples) {
      assertThat(templates.text(example.group(1))).isEqualTo(example.group(2));
    }
  }
}
