package dev.vardump.freemarker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vardump.Dumper;
import freemarker.template.Configuration;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class PageLimitTest {
  private static final String NOTICE = "past page_max = 60000 characters";

  private final Templates templates =
      new Templates(Configuration.VERSION_2_3_30, Dumper.defaults().with("page_max", 60_000))
          .with("rows", IntStream.range(0, 200).mapToObj(n -> new Orders.Line("T", n)).toList());

  @Test
  void dumpsPastTheLimitAreOneLineEachAndThePageSaysSoOnce() throws Exception {
    templates.file("row.ftlh", "<#attempt><@dump row/><#recover></#attempt>");
    String source = "<#list rows as row><@dump array_max=20/><#include 'row.ftlh'></#list>";
    for (int rendering = 0; rendering < 2; rendering++) {
      String page = templates.page("page.ftlh", source);
      assertThat(page).containsOnlyOnce(NOTICE).hasSizeLessThan(90_000);
      assertThat(page.indexOf(NOTICE)).isBetween(40_000, 60_100);
      assertThat(Jsoup.parse(page).select("pre").eachText())
          .endsWith("(variables not shown)", "row: Line { sku: \"T\", quantity: 199 }");
    }
  }

  @Test
  void otherFormatsAreNotLimited() throws Exception {
    assertThat(
            templates.page(
                "page.ftlh", "<@dump rows page_max=1/><@dump 1..2 format='json' compress=true/>"))
        .contains("page_max = 1 ")
        .endsWith("<pre>[1,2]</pre>");
  }

  @Test
  void aTemplateMayNotRaiseOrLiftTheLimit() {
    assertThatThrownBy(() -> templates.text("<@dump 1 page_max=60001/>"))
        .hasMessageContaining("may only lower page_max, which is 60000");
    assertThatThrownBy(() -> templates.text("<@dump 1 page_max=0/>"))
        .hasMessageContaining("may not lift a limit");
  }
}
