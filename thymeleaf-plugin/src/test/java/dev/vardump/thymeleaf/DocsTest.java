package dev.vardump.thymeleaf;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.thymeleaf.context.ILazyContextVariable;

class DocsTest {
  private final Templates templates =
      new Templates()
          .with("customer", new Templates.Customer("Mira", "hunter2", null))
          .with("sizes", List.of(1, 2, 3))
          .with("stock", (ILazyContextVariable<Integer>) () -> 12);

  static Stream<Arguments> examples() throws Exception {
    return Pattern.compile("```html\n([^`]*)```\n(?:```text\n([^`]*)```)?")
        .matcher(Files.readString(Path.of("../docs/thymeleaf.md")))
        .results()
        .map(example -> Arguments.of(example.group(1), example.group(2)));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void eachExampleShowsTheTextBelowIt(String source, String text) {
    assertThat(Jsoup.parse(templates.html(source)).select(".vardump > div, pre").eachText())
        .isEqualTo(text.lines().toList());
  }
}
