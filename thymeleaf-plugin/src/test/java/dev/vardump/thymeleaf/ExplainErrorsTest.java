package dev.vardump.thymeleaf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.vardump.Dumper;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.context.ILazyContextVariable;
import org.thymeleaf.spring6.SpringTemplateEngine;

/** Thymeleaf alone evaluates with OGNL, and under Spring with SpEL. */
class ExplainErrorsTest {
  private static final Logger LOG = Logger.getLogger("dev.vardump");

  private final List<String> logged = new ArrayList<>();

  @BeforeEach
  void listen() {
    LOG.setFilter(entry -> !logged.add(entry.getMessage()));
  }

  @AfterEach
  void stopListening() {
    LOG.setFilter(null);
  }

  private static Templates shop(TemplateEngine engine) {
    return new Templates(engine, Dumper.defaults())
        .with("order", new Orders.Order())
        .with("greeting", "Hello");
  }

  private static List<Templates> explaining() {
    List<Templates> both = List.of(shop(new TemplateEngine()), shop(new SpringTemplateEngine()));
    both.forEach(templates -> DumpDialect.explainErrors(templates.engine));
    return both;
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

  private static String explain(Templates templates, String source) {
    return explanationIn(catchThrowable(() -> templates.html(source)));
  }

  @Test
  void itGivesTheLinesTheWayThereTheCauseAndTheScope() {
    for (Templates templates : explaining()) {
      templates.file(
          "rows.html",
          """
          <table>
            <tr th:fragment="row(o)" th:each="line : ${o.lines}">
              <td th:text="${o.custmer.name}"></td>
            </tr>
          </table>""");
      assertThat(
              explain(
                  templates, "<h1>Orders</h1>\n<p th:replace='~{rows.html :: row(${order})}'></p>"))
          .startsWith(
"""
rows.html:3, in the fragment row, from page.html:2
  1 | <table>
  2 |   <tr th:fragment="row(o)" th:each="line : ${o.lines}">
> 3 |     <td th:text="${o.custmer.name}"></td>
  4 |   </tr>
  5 | </table>

o has no property custmer. Did you mean customer?
  o = Order {
    id: 1042L,
    customer: Customer { name: "Mira Osei", password: <redacted>, code: <redacted> },
    payer: null,
    lines: List(1) [ Line { sku: "TEA", quantity: 2 } ],
    note: "gift"
  }
  It has: customer, id, lines, payer, recipient, total

Thymeleaf says
""")
          .contains(
              "local variables\n  line = Line { sku: \"TEA\", quantity: 2 }",
              "variables\n  greeting = \"Hello\"\n  order = <same as o>");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      [[${ordr.id}]] | There is no variable ordr. Did you mean order?
      [[${nothing[0]}]] | There is no variable nothing.
      [[${order.payer.name}]] | order.payer is null.
      [[${order.payer.getName()}]] | order.payer is null.
      [[${order.customer.name + order.payer.name}]] | order.payer is null.
      [[${order.recipient.nmae}]] | order.recipient has no property nmae. Did you mean name?
      [[${order.lines[0].skuu}]] | order.lines[0] has no property skuu. Did you mean sku?
      [[${order.note}]] | order has a field note, but no getter that a template can use.
      [[${order.total}]] | order.total threw IllegalStateException: no prices
      [[${order.customer.login}]] | order.customer.login threw IllegalStateException: refused <redacted> for Mira Osei
          [[${order.getTotl()}]] | order has no method getTotl(). Did you mean getTotal()?
      <p th:object="${order.customer}" th:text="*{nmae}"/> | #object has no property nmae. Did you mean name?
      <p th:text="${order.id} / 0"/> | ArithmeticException: / by zero
      <p th:text="${order.customer.password} * 2"/> | Cannot execute multiplication: operands are "<redacted>" and "2"
      <p th:text="${order.customer.code} * 2"/> | Cannot execute multiplication: operands are "<redacted>" and "2"
      <p th:text="a b"/> | Could not parse as expression: "a b"
      <p th:insert="~{absent.html}"/> | There is no template absent.html.
      <p th:insert="~{page.html :: absent}"/> | There is no fragment absent in page.html.
      """)
  void theCauseIsOneSentence(String source, String sentence) {
    for (Templates templates : explaining()) {
      String explanation = explain(templates, source);
      assertThat(sentenceOf(explanation)).isEqualTo(sentence);
      assertThat(explanation).startsWith("page.html:1\n").doesNotContain("hunter2", "k9k9");
    }
  }

  @Test
  void anInlinedExpressionIsFoundOnItsOwnLine() {
    assertThat(explain(explaining().get(0), "<p>\n\n[[${order.nothing}]]</p>"))
        .startsWith("page.html:3\n");
  }

  @Test
  void aSyntaxErrorIsQuotedFromItsOwnTemplate() {
    Templates templates = explaining().get(0).file("broken.html", "<p>\n<a id='a' id='b'>");
    assertThat(explain(templates, "<p th:insert='~{broken.html}'/>"))
        .startsWith(
            """
        broken.html:2, from page.html:1
          1 | <p>
        > 2 | <a id='a' id='b'>

        Syntax error: Malformed markup: Attribute "id" appears more than once in element
        """);
  }

  @Test
  void aTemplateWithNoFileIsExplainedWithoutTheDialectToo() {
    TemplateEngine engine = new TemplateEngine();
    DumpDialect.explainErrors(engine, Dumper.defaults().with("redact_keys", "iban"));
    Context context = new Context(Locale.ROOT, Map.of("iban", "NZ12"));
    for (int cached = 0; cached < 2; cached++) {
      assertThat(
              explanationIn(
                  catchThrowable(() -> engine.process("<p th:text='${user.name}'/>", context))))
          .isEqualTo(
              """
          a template with no file, line 1
          > 1 | <p th:text='${user.name}'/>

          There is no variable user.

          Thymeleaf says
            OgnlException: source is null for getProperty(null, "name")

          variables
            iban = <redacted>""");
    }
    assertThatThrownBy(() -> DumpDialect.explainErrors(used()))
        .hasMessageContaining("before it processes its first template");
  }

  private static TemplateEngine used() {
    TemplateEngine engine = new TemplateEngine();
    engine.process("<p/>", new Context());
    return engine;
  }

  @Test
  void nothingIsEvaluatedAgainOrLoadedAndTheErrorIsTheSame() {
    String source = "<p th:text='${order.customer.nmae}'/>";
    Throwable before = catchThrowable(() -> shop(new SpringTemplateEngine()).html(source));
    Templates templates =
        explaining()
            .get(1)
            .with("stock", (ILazyContextVariable<Integer>) Orders.Order.CALLS::incrementAndGet);
    Orders.Order.CALLS.set(0);
    Throwable after = catchThrowable(() -> templates.html(source));
    assertThat(Orders.Order.CALLS).hasValue(1);
    assertThat(after).isExactlyInstanceOf(before.getClass()).hasMessage(before.getMessage());
    assertThat(explanationIn(after))
        .contains("order.customer = Customer {", "stock = <lazy, not loaded>");
  }

  @Test
  void aPageThatWorksIsTheSame() {
    String source =
        """
        <!DOCTYPE html><!-- [[${greeting}]] --><![CDATA[ [[${greeting}]] ]]>
        <p th:each="line : ${order.lines}">[[${line.sku}]] &amp; [(${'<b>'})] [[${#ctx.getVariable('greeting')}]]</p>
        <p th:inline="none">[[${greeting}]]</p><p th:inline="text">[# th:if="true"][[${'&'}]][/]</p>
        <script th:inline="javascript">let a = /*[[${greeting}]]*/ null, b = [[${order.id}]];</script>
        <b th:remove="all-but-first">[[1]]<i>a</i></b> [[_]]
        [[${greeting}]]
        <li th:each="n : ${#numbers.sequence(1, 2)}">x</li>
        <b th:fragment="bold(text)">[[${text}]]</b><i th:insert="~{:: bold('x')}"></i>""";
    assertThat(explaining().get(0).html(source)).isEqualTo(shop(new TemplateEngine()).html(source));
    assertThat(explaining().get(1).html(source))
        .isEqualTo(shop(new SpringTemplateEngine()).html(source));
    assertThat(logged).isEmpty();
  }

  @Test
  void aMisspeltVariableIsOneWarningForEachPlace() {
    String source =
        """
        <p th:each="n : ${#numbers.sequence(1, 3)}" th:text="${greting}"></p>
        <p th:if="${error} or ${orders}">
          [[${greting}]]</p>
        <p th:if="true">
          [[${greting}]]</p>""";
    shop(new TemplateEngine()).html(source);
    for (Templates templates : explaining()) {
      templates.html(source);
      templates.html(source);
      assertThat(logged)
          .containsExactly(
              "page.html:1: There is no variable greting. Did you mean greeting?",
              "page.html:5: There is no variable greting. Did you mean greeting?");
      logged.clear();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ${order.id} / 0 | ${order.id} / 0 = <threw ArithmeticException: / by zero>
      __${order.total}__ | __${order.total}__ = <threw IllegalStateException: no prices>
      ~{} | ~{} = Fragment ~{}
      ${order.customer.nmae} | order.customer.nmae = <order.customer has no property nmae. Did you mean name?>
      ${greting} | greting = <There is no variable greting. Did you mean greeting?>
      ${#strings.listSplit(order.customer.password, 't')} | #strings.listSplit(order.customer.password, 't') = <redacted>
      ${order.customer.password.bytes} | order.customer.password.bytes = <redacted>
      """)
  void aDumpThatFailsSaysWhyAndThePageGoesOn(String expression, String shown) {
    for (TemplateEngine engine : List.of(new TemplateEngine(), new SpringTemplateEngine())) {
      assertThat(shop(engine).shown("<p th:dump=\"" + expression + "\"></p>end"))
          .isEqualTo(shown + " end");
    }
  }

  @Test
  void aDumpNamesWhatATemplateCanReadAndCallsGettersOnlyIfAsked() {
    Templates templates = shop(new TemplateEngine());
    assertThat(templates.text("[#th:dump value='${order}'/]"))
        .endsWith(
            "}\nproperties in a template\n  Order <getters that you can also use: recipient, total; fields that you cannot use: note>\n  Customer <getters that you can also use: login>");
    assertThat(templates.text("[#th:dump value='${order}' getters='true'/]"))
        .contains("total: <threw IllegalStateException: no prices>")
        .doesNotContain("hunter2");
  }
}
