package dev.vardump.thymeleaf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vardump.Dumper;
import dev.vardump.filter.View;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thymeleaf.exceptions.TemplateProcessingException;

public class TagTest {
  private static final String SEVEN =
      "<div class=\"vardump vd-material\"><div><span class=\"vd-f\">n</span> = <span"
          + " title=\"n : java.lang.Integer\"><span class=\"vd-n\">7</span></span></div></div>";

  public static final class Counter {
    final AtomicInteger calls = new AtomicInteger();

    public int next() {
      return calls.incrementAndGet();
    }
  }

  private final Templates templates =
      new Templates(Dumper.defaults().with("stylesheet", "none"))
          .with("customer", new Templates.Customer("Mira", "hunter2", null))
          .with("sizes", List.of(1, 2, 3))
          .with("n", 7);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<div id='a' th:dump='${n}'>placeholder</div>",
        "<div id='a' data-th-dump='${n}' data-th-dump-options='max_depth=2'></div>",
        "<div id='a' th:dump-options='max_depth=2' th:dump='${n}'/>",
        "<div id='a'><th:dump value='${n}'/></div>",
        "<div id='a'><th-dump value='${n}'>placeholder</th-dump></div>",
        "<div id='a'><th:block th:dump='${n}'/></div>"
      })
  void everyFormWritesTheSameDumpAndLeavesNoAttributeBehind(String source) {
    assertThat(templates.html(source)).isEqualTo("<div id='a'>" + SEVEN + "</div>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '`',
      textBlock =
          """
          ${customer} -> customer = Customer { name: "Mira", password: <redacted>, friend: null }
          ${sizes[0] + n} -> sizes[0] + n = 8
          ${n} &gt; 3 -> ${n} > 3 = true
          |n is ${n}| -> |n is ${n}| = "n is 7"
          ${nobody} -> nobody = null
          ${n}, ${#strings.concat('a', ',')} -> n = 7 #strings.concat('a', ',') = "a,"
          ${customer.password()} -> customer.password() = <redacted>
          ${customer.password()} ?: 'none' -> ${customer.password()} ?: 'none' = <redacted>
          ${nobody.name} -> nobody.name = <threw OgnlException: source is null for getProperty(null, "name")>
          """)
  void anExpressionIsLabelledWithItsText(String expression, String shown) {
    assertThat(templates.shown("<div th:dump=\"" + expression + "\"></div>")).isEqualTo(shown);
  }

  @Test
  void anExpressionIsEvaluatedOnce() {
    Counter counter = new Counter();
    assertThat(templates.with("c", counter).shown("<p th:dump='${c.next()}'></p>"))
        .isEqualTo("c.next() = 1");
    assertThat(counter.calls).hasValue(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"div th:dump", "th:dump value"})
  void itRunsAfterLoopsConditionsLocalsAndSelections(String form) {
    assertThat(
            templates.shown(
                "<"
                    + form
                    + "='${twice}' th:each='s : ${sizes}' th:if='${s != 2}'"
                    + " th:with='twice=${s * 2}'/>"))
        .isEqualTo("twice = 2 twice = 6");
    assertThat(templates.shown("<" + form + "='*{name()}' th:object='${customer}'/>"))
        .isEqualTo("name() = \"Mira\"");
  }

  @Test
  void optionsMayBeWordsQuotedTextOrExpressions() {
    assertThat(
            templates.text(
                "[# th:dump=\"${sizes}\" th:dump-options=\"array_max=${n - 6}, label=|Top ${n}|,"
                    + " array_overflow='and, __SKIPPED__ \\'more\\'', colors.string=rgb(1, 2, 3),\"/]"))
        .isEqualTo("Top 7 = List(3) [ 1, and, 2 'more' ]\n(shortened by array_max = 1)");
  }

  @Test
  void theElementAlsoTakesOptionsAsAttributes() {
    assertThat(
            templates.html(
                "<th:dump value='${n}' label='A &amp; B' th:dump-options='format=text'/>"))
        .isEqualTo("<pre>A &amp; B = 7</pre>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '`',
      textBlock =
          """
          <p th:dump th:dump-options="max_dpeth=2"/> -> Unknown option "max_dpeth". Did you mean "max_depth"?
          <th:dump vaule="${n}"/> -> Unknown option "vaule". Did you mean "value"?
          <th:dump th:value="${n}"/> -> Unknown option "th:value". Did you mean "value"?
          <p th:dump th:dump-options="output=/tmp/x"/> -> A template may not set output
          <p th:dump th:dump-options="node_max=0"/> -> A template may not lift a limit
          <p th:dump th:dump-options="theme=pink"/> -> Option theme cannot be "pink". Use one of material,
          <p th:dump th:dump-options="nonce=${nobody}"/> -> The value of option nonce is missing or null.
          <p th:dump th:dump-options="compress"/> -> Write each option as name=value
          <p th:dump="${n"/> -> Could not parse as expression
          <p th:text="${#dump.text(n, 'redact=false')}"/> -> A template may not set redact
          """)
  void aWrongTagIsThymeleafsOwnErrorWithTheTemplateAndLine(String tag, String message) {
    assertThatThrownBy(() -> templates.html("one\ntwo\n" + tag))
        .isInstanceOf(TemplateProcessingException.class)
        .hasStackTraceContaining(message)
        .hasStackTraceContaining("(template: \"page.html\" - line 3");
  }

  @Test
  void theApplicationsFiltersApply() {
    Dumper own = Dumper.defaults().withFilter(Templates.Customer.class, c -> View.text(c.name()));
    assertThat(
            new Templates(own)
                .with("c", new Templates.Customer("Mira", "", null))
                .text("[# th:dump='${c}'/]"))
        .startsWith("c = Customer Mira\n");
  }

  @Test
  void eachPageHasTheStylesheetOnceAndIdsThatDoNotClash() {
    List<Integer> shared = List.of(1);
    Templates styled =
        new Templates()
            .with("pair", List.of(shared, shared))
            .file("part.html", "<div th:dump='${pair}'></div>");
    for (int run = 0; run < 2; run++) {
      Document page =
          Jsoup.parse(
              styled.html(
                  "<div th:insert='~{part.html}'></div><th:dump value='${pair}'/>"
                      + "<div th:utext='${#dump.html(pair)}'></div>"
                      + "<div th:replace='~{part.html}'></div>"));
      assertThat(page.select("style")).hasSize(1);
      assertThat(page.select("[id]").eachAttr("id")).hasSize(4).doesNotHaveDuplicates();
    }
  }
}
