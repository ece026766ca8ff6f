package dev.vardump.thymeleaf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.thymeleaf.context.ILazyContextVariable;
import org.thymeleaf.context.LazyContextVariable;

class ScopeTest {
  private final Templates templates = new Templates();

  private static final class Stock extends LazyContextVariable<Integer> {
    int loads;

    @Override
    protected Integer loadValue() {
      loads++;
      return 12;
    }
  }

  @Test
  void variablesAreGroupedByWhereTheyComeFrom() {
    templates
        .with("customer", new Templates.Customer("Mira", "hunter2", null))
        .with("items", List.of("tea"))
        .with("apiKey", "k")
        .with("note", null)
        .with("count", 1);
    assertThat(
            templates.text(
                "[# th:each='item : ${items}' th:with='count=${count + 1}' th:object='${customer}' th:dump=''/]"))
        .isEqualTo(
            """
            local variables
              count = 2
              item = "tea"
              itemStat = IterationStatusVar {
                index: 0,
                count: 1,
                size: 1,
                even: false,
                odd: true,
                first: true,
                last: true,
                current: "tea"
              }
            selection
              #object = Customer { name: "Mira", password: <redacted>, friend: null }
            variables
              apiKey = <redacted>
              customer = <same as #object>
              items = List(1) [ "tea" ]
              note = null""");
  }

  @Test
  void theAttributeAndTheElementNeedNoValue() {
    templates.with("n", 7);
    assertThat(templates.shown("<div th:dump></div><th:dump/>"))
        .isEqualTo("variables n = 7 variables n = 7");
  }

  @Test
  void aLocalIsGoneOnceItsElementEnds() {
    assertThat(templates.shown("<p th:with='a=1'></p><p th:dump></p>"))
        .isEqualTo("<no variables in scope>");
  }

  @Test
  void noLazyVariableIsLoadedHoweverItIsReached() {
    Stock stock = new Stock();
    ILazyContextVariable<String> other =
        () -> {
          throw new AssertionError("loaded");
        };
    templates.with("stock", stock).with("inside", Map.of("other", other));
    assertThat(templates.text("[#th:dump/]\n[#th:dump value='${#ctx}' line_width='0'/]"))
        .isEqualTo(
            """
            variables
              inside = Map(1) { "other" => <lazy, not loaded> }
              stock = <lazy, not loaded>
            #ctx = EngineContext { inside: Map(1) { "other" => <lazy, not loaded> }, stock: <lazy, not loaded> }""");
    assertThat(stock.loads).isZero();
  }

  @Test
  void aLazyVariableThatThePageHasLoadedIsShown() {
    assertThat(templates.with("stock", new Stock()).text("[(${stock})]\n[#th:dump/]"))
        .isEqualTo("12\nvariables\n  stock = 12");
  }

  @Test
  void aFragmentArgumentShowsItsTemplateAndNotTheParser() {
    templates.file("part.html", "<b>x</b>");
    assertThat(templates.shown("<p th:with='body=~{part.html}' th:dump></p>"))
        .isEqualTo("local variables body = Fragment part.html");
  }
}
