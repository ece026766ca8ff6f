package dev.vardump.thymeleaf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.Dumper;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class PageLimitTest {
  @Test
  void tagsFragmentsAndExpressionsShareOneLimitPerRendering() {
    Templates templates =
        new Templates(Dumper.defaults().with("page_max", 30_000))
            .with("rows", IntStream.range(0, 200).mapToObj(n -> new Orders.Line("T", n)).toList())
            .file("row.html", "<p th:fragment='row' th:dump='${row}'></p>");
    String source =
        "<div th:each='row : ${rows}'><p th:insert='~{row.html :: row}'/>[(${#dump.html(row)})]</div>";
    for (int rendering = 0; rendering < 2; rendering++) {
      String page = templates.html(source);
      assertThat(page).containsOnlyOnce("past page_max = 30000").containsOnlyOnce("<style>");
      assertThat(Jsoup.parse(page).select("pre").eachText())
          .hasSizeBetween(100, 390)
          .endsWith(
              "row: Line { sku: \"T\", quantity: 199 }", "Line { sku: \"T\", quantity: 199 }");
    }
  }
}
