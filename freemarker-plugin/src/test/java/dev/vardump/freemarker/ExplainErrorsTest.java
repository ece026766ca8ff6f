package dev.vardump.freemarker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.vardump.Dumper;
import dev.vardump.filter.View;
import dev.vardump.freemarker.error.ExplainingExceptionHandler;
import dev.vardump.template.error.ErrorLog;
import dev.vardump.template.error.ExplanationTarget;
import freemarker.ext.beans.MemberSelectorListMemberAccessPolicy.MemberSelector;
import freemarker.ext.beans.WhitelistMemberAccessPolicy;
import freemarker.template.Configuration;
import freemarker.template.DefaultObjectWrapperBuilder;
import freemarker.template.Template;
import freemarker.template.TemplateExceptionHandler;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainErrorsTest {
  private Templates templates = explaining(Dumper.defaults());

  private static Templates explaining(Dumper dumper) {
    Templates templates =
        new Templates(Configuration.VERSION_2_3_30, dumper)
            .with("order", new Orders.Order())
            .with("prices", new TreeMap<>(Map.of("tea", 1)));
    DumpDirective.explainErrors(templates.configuration);
    return templates;
  }

  /** The one explanation that a log would print. */
  static String explanationIn(Throwable thrown) {
    List<String> all = new ArrayList<>();
    for (Throwable each = thrown; each != null; each = each.getCause()) {
      Stream.of(each.getSuppressed()).forEach(attached -> all.add(attached.getMessage()));
    }
    assertThat(all).hasSize(1);
    return all.get(0);
  }

  private static String sentenceOf(String explanation) {
    return explanation.split("\n\n", -1)[1].lines().findFirst().orElseThrow();
  }

  private String explain(String source) {
    return explanationIn(catchThrowable(() -> templates.text(source)));
  }

  @Test
  void itGivesTheLinesTheWayThereTheCauseAndTheScope() {
    templates.file(
        "rows.txt",
        """
        <#macro row o>
          <#list o.lines as line>
            ${o.custmer.name}
          </#list>
        </#macro>""");
    assertThat(explain("<#include 'rows.txt'>\n<@row order/>"))
        .isEqualTo(
"""
rows.txt:3, in the macro row, from page.txt:2
  1 | <#macro row o>
  2 |   <#list o.lines as line>
> 3 |     ${o.custmer.name}
  4 |   </#list>
  5 | </#macro>

o has no property custmer. Did you mean customer?
  o = Order {
    id: 1042L,
    customer: Customer { name: "Mira Osei", password: <redacted>, code: <redacted> },
    payer: null,
    lines: List(1) [ Line { sku: "TEA", quantity: 2 } ],
    note: "gift"
  }
  It has: customer, id, lines, payer, recipient, total

FreeMarker says
  The following has evaluated to null or missing: o.custmer
  Tip: It's the step after the last dot that caused this error, not those before it.
  Tip: If the failing expression is known to legally refer to something that's sometimes null or \
missing, either specify a default value like myOptionalVar!myDefault, or use <#if myOptionalVar??>\
when-present<#else>when-missing</#if>. (These only cover the last step of the expression; to cover \
the whole expression, use parenthesis: (myOptionalVar.foo)!myDefault, (myOptionalVar.foo)??

data model
  order = Order {
    id: 1042L,
    customer: Customer { name: "Mira Osei", password: <redacted>, code: <redacted> },
    payer: null,
    lines: List(1) [ <same as line> ],
    note: "gift"
  }
  prices = TreeMap(1) { "tea" => 1 }
loop and local variables
  line = Line { sku: "TEA", quantity: 2 }
  o = <same as order>
namespace
  row = macro row(o)""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ${ordr.id} | There is no variable ordr. Did you mean order?
      ${nothing} | There is no variable nothing.
      ${order.payer.name} | order.payer is null.
      ${order.customer["nmae"]} | order.customer has no property nmae. Did you mean name?
      ${order.recipient.nmae} | order.recipient has no property nmae. Did you mean name?
      ${order.note} | order has a field note, but no getter that a template can use.
      ${order.total} | order.total threw IllegalStateException: no prices
      <#if order.id gt order.getTotal()></#if> | order.getTotal() threw IllegalStateException: no prices
      ${order.getTotl()} | order has no method getTotl(). Did you mean getTotal()?
      ${order.lines[0].sku} | order.lines[0].sku is a method. Did you mean sku()?
      ${order.lines[3].sku()} | order.lines has no item 3: its size is 1.
      ${prices.tae} | prices has no key tae. Did you mean tea?
      <#macro card></#macro><@crad/> | There is no variable crad. Did you mean card?
      ${order.customer.name?number} | Can't convert this string to number: "Mira Osei"
      ${order.customer.password?number} | Can't convert this string to number: "<redacted>"
      ${order.customer.code?number} | Can't convert this string to number: "<redacted>"
      ${1 / 0} | Arithmetic operation failed: / by zero
      <#include "absent.txt"> | There is no template absent.txt.
      """)
  void theCauseIsOneSentence(String source, String sentence) {
    String explanation = explain(source);
    assertThat(sentenceOf(explanation)).isEqualTo(sentence);
    assertThat(explanation).doesNotContain("hunter2", "k9k9");
  }

  @Test
  void aSyntaxErrorIsQuotedFromItsOwnTemplate() {
    templates.file("broken.txt", "one\n${1 +}");
    assertThat(explain("<#include 'broken.txt'>"))
        .startsWith(
            """
        broken.txt:2, from page.txt:1
          1 | one
        > 2 | ${1 +}

        Syntax error: Encountered "}".
        """);
  }

  @Test
  void aTemplateWithNoFileAndABeanForAModelIsExplainedToo() throws Exception {
    Template template = new Template(null, "${custmer}", templates.configuration);
    assertThat(
            explanationIn(
                catchThrowable(() -> template.process(new Orders.Order(), new StringWriter()))))
        .startsWith(
            """
        a template with no file, line 1
        > 1 | ${custmer}

        .data_model has no property custmer. Did you mean customer?
        """);
  }

  @Test
  void theSourceIsMaskedAndALongLineIsCutAroundTheMistake() {
    String filler = "x ".repeat(5000);
    assertThat(explain("<#assign apiKey = 'sk-12345'>\033\n" + filler + "${ordr}" + filler))
        .contains("apiKey = '<redacted>'", "${ordr}")
        .doesNotContain("sk-12345", "\033")
        .hasSizeLessThan(1200);
  }

  @Test
  void aHugeModelAndADeepRecursionStayShort() {
    templates.with("rows", IntStream.range(0, 100_000).mapToObj(n -> new Orders.Order()).toList());
    String source =
        "<#macro down n><#if n gt 0><@down n - 1/><#else>${rows.x}</#if></#macro><@down 100/>";
    assertThat(explain(source)).hasSizeLessThan(5000).contains("skipping 190 steps");
  }

  @Test
  void nothingIsEvaluatedAgainEvenUnderAnAccessPolicy() throws Exception {
    DefaultObjectWrapperBuilder wrapper =
        new DefaultObjectWrapperBuilder(Configuration.VERSION_2_3_30);
    List<String> allowed =
        List.of(
            Orders.Order.class.getName() + ".getCustomer()",
            Orders.Customer.class.getName() + ".getName()");
    wrapper.setMemberAccessPolicy(
        new WhitelistMemberAccessPolicy(
            MemberSelector.parse(allowed, false, getClass().getClassLoader())));
    for (boolean restricted : List.of(false, true)) {
      if (restricted) {
        templates.configuration.setObjectWrapper(wrapper.build());
      }
      Orders.Order.CALLS.set(0);
      String explanation = explain("${order.customer.nmae}");
      assertThat(Orders.Order.CALLS).hasValue(1);
      assertThat(explanation)
          .contains("Did you mean name?", "order.customer = Customer { name: \"Mira Osei\"");
      assertThat(explanation.contains("gift") || explanation.contains("password"))
          .isEqualTo(!restricted);
    }
  }

  @Test
  void whatTheDirectivesFiltersHideIsHiddenOnTheWayToTheFailure() {
    templates =
        explaining(Dumper.defaults().withFilter(Orders.Order.class, order -> View.text("1042")));
    assertThat(explain("${order.customer.nmae}"))
        .contains("order.customer = Customer <hidden>")
        .doesNotContain("Mira");
  }

  @Test
  void theEngineThrowsWhatItThrewBeforeAndUnaskedNothingIsAttached() {
    Throwable before = catchThrowable(() -> new Templates().text("${nothing}"));
    assertThat(before).hasNoSuppressedExceptions();
    assertThatThrownBy(() -> templates.text("${nothing}"))
        .isExactlyInstanceOf(before.getClass())
        .hasMessage(before.getMessage());
  }

  @Test
  void ifExplainingFailsTheOriginalErrorStillGoesOut() {
    Throwable thrown =
        catchThrowable(
            () -> templates.file("page.txt", "${nothing}").run("page.txt", new UnlistableModel()));
    assertThat(thrown)
        .isInstanceOf(freemarker.core.InvalidReferenceException.class)
        .hasMessageContaining("nothing");
  }

  private static final class UnlistableModel implements freemarker.template.TemplateHashModelEx {
    @Override
    public freemarker.template.TemplateModel get(String key) {
      return null;
    }

    @Override
    public boolean isEmpty() {
      return false;
    }

    @Override
    public int size() {
      return 1;
    }

    @Override
    public freemarker.template.TemplateCollectionModel keys() {
      throw new NoClassDefFoundError("Keys");
    }

    @Override
    public freemarker.template.TemplateCollectionModel values() {
      return keys();
    }
  }

  @Test
  void aHandlerThatPrintsIntoThePageNeverPrintsTheExplanation() throws Exception {
    templates.configuration.setTemplateExceptionHandler(TemplateExceptionHandler.DEBUG_HANDLER);
    DumpDirective.explainErrors(templates.configuration);
    DumpDirective.explainErrors(templates.configuration, Dumper.defaults());
    // The interpreted template's error reaches the handler twice, the second time wrapped.
    Template template = new Template("page", "<@r'${ordr}'?interpret/>", templates.configuration);
    StringWriter page = new StringWriter();
    assertThat(explanationIn(catchThrowable(() -> template.process(templates.model, page))))
        .contains("Mira");
    assertThat(page.toString()).contains("ordr").doesNotContain("Mira", "Did you mean");
  }

  @Test
  void whereTheHandlerLetsThePageGoOnALogGetsItsFirstErrorAlone() throws Exception {
    templates.configuration.setTemplateExceptionHandler(TemplateExceptionHandler.IGNORE_HANDLER);
    ExplainingExceptionHandler.install(
        templates.configuration, new ExplanationTarget(null, new ErrorLog()));
    List<String> logged = new ArrayList<>();
    Logger log = Logger.getLogger("dev.vardump");
    log.setFilter(entry -> !logged.add(entry.getMessage()));
    try {
      assertThat(templates.text("<#list 1..3 as n>${n}${ordr}</#list>")).isEqualTo("123");
    } finally {
      log.setFilter(null);
    }
    assertThat(logged).singleElement().asString().contains("Did you mean order?");
  }

  @Test
  void anErrorInsideAnAttemptStaysTheTemplatesBusiness() throws Exception {
    List<Throwable> reported = new ArrayList<>();
    templates.configuration.setAttemptExceptionReporter(
        (error, environment) -> reported.add(error));
    assertThat(templates.text("<#attempt>${ordr}<#recover>fine</#attempt>")).isEqualTo("fine");
    assertThat(reported)
        .singleElement()
        .satisfies(error -> assertThat(error).hasNoSuppressedExceptions());
  }
}
