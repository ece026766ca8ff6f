package dev.vardump.freemarker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import freemarker.core.StopException;
import freemarker.template.TemplateException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CallTest {
  private final Templates templates =
      new Templates()
          .with("customer", new Shop.Customer())
          .with("sizes", List.of(1, 2, 3))
          .with("n", 7);

  @Test
  void anObjectIsLabelledWithItsName() throws Exception {
    assertThat(templates.with("order", new Shop.Order()).text("<@dump order/>"))
        .isEqualTo(
            """
            order = Order {
              id: 1042L,
              state: State.PAID,
              placed: Instant 2026-03-04T10:15:30Z,
              customer: Customer { name: "Mira Osei", password: <redacted> },
              lines: ArrayList(2) [
                [0] Line { sku: "TEA-250", quantity: 2, price: BigDecimal 19.90, order: <cycle: order> },
                [1] Line { sku: "MUG\\u00a012", quantity: 1, price: BigDecimal 5.00, order: <cycle: order> }
              ],
              billing: Address { street: "12 Harbour Road", city: "Dunedin" },
              shipping: <same as order.billing>,
              notes: HashMap(2) { "attempt" => 2, "channel" => "web" }
            }
            properties in a template
              Order <getters that you can also use: itemCount; fields that you cannot use: notes>
              Customer <getters that you can also use: address, points>
              Address <call as methods: city(), street()>
              Line <call as methods: order(), price(), quantity(), sku()>""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '`',
      textBlock =
          """
          customer.name?upper_case -> "MIRA OSEI"
          sizes[1] + n -> 9
          (n > 3)?then("a, b", "c=d/>") -> "a, b"
          n == 7 -> true
          n gt 7 || !(n < 9) -> false
          -1.5 -> -1.5
          nobody!"anyone" -> "anyone"
          nobody! -> ""
          nobody?? -> false
          "n is ${n}" -> "n is 7"
          r"\\d${n}" -> "\\\\d${n}"
          sizes[1..] -> sequence(2) [ 2, 3 ]
          sizes?size -> 3
          0.00000001 -> 0.00000001
          """)
  void anyExpressionIsLabelledWithItsText(String expression, String value) throws Exception {
    assertThat(templates.text("<@dump " + expression + "/>")).isEqualTo(expression + " = " + value);
  }

  @Test
  void aCommaEndsAValueThatCouldGoOn() throws Exception {
    assertThat(templates.text("<@dump nobody!, 5.., compress=(true && true)/>"))
        .isEqualTo("nobody!=\"\",5..=range 5..");
  }

  @Test
  void aLambdaIsAnExpressionToo() throws Exception {
    assertThat(templates.text("<@dump sizes?filter(s -> s != 2)/>"))
        .isEqualTo("sizes?filter(s -> s != 2) = sequence(2) [ 1, 3 ]");
  }

  @Test
  void anExpressionIsEvaluatedOnce() throws Exception {
    String source =
        "<#assign calls = 0><#function next><#assign calls++><#return calls></#function>"
            + "<@dump next() max_depth=1/>, ${calls}";
    assertThat(templates.text(source)).isEqualTo("next() = 1, 1");
  }

  @Test
  void loopBuiltInsAndMacroArgumentsCanBeDumped() throws Exception {
    assertThat(templates.text("<#list ['a'] as x><@dump x?index x?is_last/></#list>"))
        .isEqualTo("x?index = 0\nx?is_last = true");
    assertThat(templates.text("<#macro m a b=2><@dump .args/></#macro><@m a=1/>"))
        .isEqualTo(".args = hash(2) { \"a\" => 1, \"b\" => 2 }");
  }

  @Test
  void itWorksInIncludesImportsAndInterpretedText() throws Exception {
    templates
        .file("part.txt", "<@dump x/>;")
        .file("lib.txt", "<#assign own = 5><#macro show v><@dump v + own/>;<#nested></#macro>");
    assertThat(
            templates.text(
                "<#import 'lib.txt' as lib><#list [1] as x><#include 'part.txt'>"
                    + "<@lib.show x><@dump x/>;</@></#list><@'<@dump n/>'?interpret/>"))
        .isEqualTo("x = 1;v + own = 6;x = 1;n = 7");
  }

  @Test
  void itWorksInSquareBracketSyntax() throws Exception {
    assertThat(templates.text("[#ftl][@dump sizes[0] > 0 line_width=80/]"))
        .isEqualTo("sizes[0] > 0 = true");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void tabsAndLineEndsChangeNothing(String lineEnd) throws Exception {
    String source = "\tx\t|\n\ty\t<@dump\tsizes[0] +\n\t\tn\n\tline_width=80\t/>";
    assertThat(templates.text(source.replace("\n", lineEnd)))
        .isEqualTo("\tx\t|" + lineEnd + "\ty\tsizes[0] + n = 8");
  }

  @Test
  void aTabInsideAStringLiteralIsKept() throws Exception {
    assertThat(templates.text("<@dump 'a\tb' label='s'/>")).isEqualTo("s = \"a\\tb\"");
  }

  @Test
  void theNamedFormTakesItsLabelFromTheExpressionOrTheAuthor() throws Exception {
    assertThat(templates.text("<@dump value=n + 1/>")).isEqualTo("n + 1 = 8");
    assertThat(templates.text("<@dump value=n label='Basket'/>")).isEqualTo("Basket = 7");
    assertThat(templates.text("<@dump n label=''/>")).isEqualTo("7");
  }

  @Test
  void aMissingValueIsShownWithThePartThatIsMissing() throws Exception {
    assertThat(templates.text("<@dump nobody customer.address.city/> <@dump value=nobody/>"))
        .isEqualTo(
            """
            nobody = <missing or null>
            customer.address.city = <customer.address is missing or null> nobody = <missing or null>""");
  }

  @Test
  void aMissingSecretIsNotPassedOffAsAMaskedOne() throws Exception {
    assertThat(templates.text("<@dump apiKey/>")).isEqualTo("apiKey = null");
  }

  @Test
  void anExpressionThatFailsIsShownAndThePageGoesOn() throws Exception {
    assertThat(templates.text("<@dump customer.points 1/0 /> end"))
        .isEqualTo(
            """
            customer.points = <threw IllegalStateException: no account>
            1/0 = <threw ArithmeticException: / by zero> end""");
    assertThat(templates.text("<@dump n.size/>"))
        .startsWith("n.size = <failed: For \".\" left-hand operand: Expected a hash");
  }

  @Test
  void endlessRecursionIsShownAndThePageGoesOn() throws Exception {
    assertThat(templates.text("<#function f><#return f()></#function><@dump f()/> end"))
        .isEqualTo("f() = <threw StackOverflowError> end");
  }

  @Test
  void aStopInsideTheExpressionStillStops() {
    assertThatThrownBy(
            () -> templates.text("<#function f><#stop 'enough'></#function><@dump f()/>"))
        .isInstanceOf(StopException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "customer.password",
        "customer['password']",
        "customer.getPassword()",
        "customer.password!'none'",
        "customer.password?lower_case",
        "'<' + customer.password + '>'"
      })
  void aSecretIsMaskedByTheExpressionThatReadsIt(String expression) throws Exception {
    assertThat(templates.text("<@dump " + expression + "/>"))
        .isEqualTo(expression + " = <redacted>");
  }

  @Test
  void aFailureDoesNotQuoteASecret() throws Exception {
    assertThat(templates.text("<@dump customer.password?number/>"))
        .isEqualTo("customer.password?number = <failed on a secret>");
  }

  @Test
  void aLabelDoesNotUnmaskASecret() throws Exception {
    assertThat(templates.text("<@dump value=customer.password label='Login'/>"))
        .isEqualTo("Login\n  customer.password = <redacted>");
    assertThat(templates.text("<@dump customer.password + n label='Login'/>"))
        .isEqualTo("Login = <redacted>");
  }

  @Test
  void optionsFollowTheValueInEitherForm() throws Exception {
    String cut = "sizes = List(3) [ 1, 2, (...skipping 1 items...) ]\n(shortened by array_max = 2)";
    assertThat(templates.text("<@dump sizes array_max=2/>")).isEqualTo(cut);
    assertThat(templates.text("<@dump sizes, ARRAY_MAX = 0.5 * 4/>")).isEqualTo(cut);
    assertThat(templates.text("<@dump value=sizes array_max='2'/>")).isEqualTo(cut);
    assertThat(templates.text("<@dump value=customer ignore_keys=['pass*'] compress=true/>"))
        .isEqualTo("customer=Customer{name:\"Mira Osei\"}");
    assertThat(templates.text("<@dump sizes format='brief' brief.max_elements=1/>"))
        .isEqualTo("sizes: List(3) [ 1, (...skipping 2 items...) ]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '`',
      textBlock =
          """
          n max_dpeth=2/> -> Unknown option "max_dpeth". Did you mean "max_depth"?
          value=n lable='x'/> -> Unknown option "lable". Did you mean "label"?
          vaule=n/> -> Unknown option "vaule". Did you mean "value"?
          n redact=false/> -> A template may not set redact, only how a dump looks and its limits
          n class.statics=true/> -> A template may not set class.statics
          fulldump=true/> -> A template may not set fulldump
          n array_max=0/> -> A template may not lift a limit, as array_max = 0 would. Use 1 or more.
          n max_depth=1.5/> -> Option max_depth cannot be "1.5". Use a whole number
          n theme=monokai/> -> The value of option theme is missing or null. If it is text, put it in quotes.
          n format='peek'/> -> Option format cannot be "peek". Use one of text, ansi, html, json, brief, hex,
          value=n theme={}/> -> Option theme takes a string, a number, a boolean or a sequence of strings.
          n>text</@dump> -> <@dump> takes no nested content. Write <@dump order/>.
          """)
  void aWrongCallIsFreeMarkersOwnErrorWithTheTemplateAndLine(String call, String message) {
    assertThatThrownBy(() -> templates.text("one\ntwo\n<@dump " + call))
        .isInstanceOf(TemplateException.class)
        .hasMessageStartingWith(message)
        .hasMessageContaining("in template \"page.txt\" at line 3");
  }
}
