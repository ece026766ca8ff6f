package dev.vardump.freemarker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.Dumper;
import dev.vardump.filter.View;
import freemarker.template.Configuration;
import freemarker.template.SimpleCollection;
import freemarker.template.SimpleNumber;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateSequenceModel;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class TemplateValuesTest {
  private final Templates templates = new Templates().with("customer", new Shop.Customer());

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '`',
      textBlock =
          """
          [1, 2.50, "a", true] -> sequence(4) [ 1, 2.50, "a", true ]
          [1] + [2] -> sequence(2) [ 1, 2 ]
          {"b": 1, "a": [], "apiKey": 5, "hasSecret": true} -> hash(4) { "b" => 1, "a" => sequence(0) [], "apiKey" => <redacted>, "hasSecret" => true }
          {"a": 1} + {"b": 2} -> hash(2) { "a" => 1, "b" => 2 }
          {"a": 1}?keys -> sequence(1) [ "a" ]
          [customer.name] -> sequence(1) [ "Mira Osei" ]
          3..1 -> range(3) [ 3, 2, 1 ]
          1..<1 -> range(0) []
          (5..) -> range 5..
          "2026-03-04"?date.iso -> date 2026-03-04
          "10:15:30"?time.iso -> time 10:15:30
          "2026-03-04T10:15:30Z"?datetime.iso -> datetime 2026-03-04T23:15:30+13:00
          12?string -> "12"
          "a1b2"?matches("[0-9]") -> sequence(2) [ "1", "2" ]
          customer.getName -> method
          "a"?replace -> method
          dump -> directive
          .vars -> hash <its keys cannot be listed>
          """)
  void aValueIsShownAsWhatItIsToTheAuthor(String expression, String shown) throws Exception {
    assertThat(templates.text("<@dump " + expression + " label=''/>")).isEqualTo(shown);
  }

  @Test
  void macrosAndFunctionsShowTheirParameters() throws Exception {
    templates.file("lib.txt", "<#assign z = 1><#macro card title rest...></#macro>");
    assertThat(
            templates.text(
                "<#import 'lib.txt' as lib><#function add a b></#function><@dump add lib/>"))
        .isEqualTo(
            """
            add = function add(a, b)
            lib = namespace(2) { "card" => macro card(title, rest...), "z" => 1 }""");
  }

  @Test
  void aLazyImportIsNotRun() throws Exception {
    templates.configuration.setLazyImports(true);
    templates.file("lib.txt", "<#global ran = true><#assign z = 1>");
    assertThat(templates.text("<#import 'lib.txt' as l><@dump l ran??/> ${l.z} <@dump l/>"))
        .isEqualTo(
            """
            l = namespace <lib.txt, not imported yet>
            ran?? = false 1 l = namespace(1) { "z" => 1 }""");
  }

  @Test
  void markupSaysWhichKindItIs() throws Exception {
    assertThat(
            templates.text(
                "<#outputformat 'HTML'><#assign m><b>${'<'}</b></#assign></#outputformat><@dump m/>"))
        .isEqualTo("m = HTML markup \"<b>&lt;</b>\"");
  }

  @Test
  void xmlNodesShowTheirContent() throws Exception {
    String xml = "<order id='7'><line>tea</line><line>mug</line><password>x</password></order>";
    Document document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(xml)));
    templates.with("doc", document);
    String asJava = Dumper.defaults().text(document.getFirstChild());
    assertThat(templates.text("<@dump doc.order label=''/>")).isEqualTo(asJava).contains("tea");
    assertThat(templates.text("<@dump doc.order.line/>"))
        .startsWith("doc.order.line = sequence(2) [")
        .contains("tea", "mug");
  }

  @Test
  void whatCanBeListedOnlyOnceIsLeftForTheTemplate() throws Exception {
    templates.with("java", List.of(1, 2).iterator());
    templates.with(
        "own",
        new SimpleCollection(List.of(3).iterator(), templates.configuration.getObjectWrapper()));
    assertThat(
            templates.text(
                "<@dump own/><#assign unseen><@dump java/><@dump/></#assign>"
                    + " <#list java as i>${i}</#list><#list own as i>${i}</#list>"))
        .isEqualTo("own = collection <not listed, since that may use it up> 123");
  }

  @Test
  void onlyTheItemsThatAreShownAreReadAndOneThatFailsHidesNoOther() throws Exception {
    List<Integer> read = new ArrayList<>();
    templates.with(
        "rows",
        new TemplateSequenceModel() {
          @Override
          public TemplateModel get(int index) throws TemplateModelException {
            read.add(index);
            if (index == 0) {
              throw new TemplateModelException("row is locked");
            }
            return new SimpleNumber(index);
          }

          @Override
          public int size() {
            return 10_000_000;
          }
        });
    assertThat(templates.text("<@dump rows array_max=2/>"))
        .isEqualTo(
            """
            rows = sequence(10000000) [ <failed: row is locked>, 1, (...skipping 9999998 items...) ]
            (shortened by array_max = 2)""");
    assertThat(read).containsExactly(0, 1);
  }

  @Test
  void aCycleIsSeenThroughTheCopiesThatOldSettingsMake() throws Exception {
    Map<String, Object> node = new HashMap<>();
    node.put("self", node);
    List<Object> ring = new ArrayList<>();
    ring.add(ring);
    Templates old =
        new Templates(Configuration.VERSION_2_3_0, Dumper.defaults())
            .with("node", node)
            .with("ring", ring);
    assertThat(old.text("<@dump (node), (ring), 1../>"))
        .isEqualTo(
            """
            (node) = hash(1) { "self" => HashMap(1) { "self" => <cycle: (node)["self"]> } }
            (ring) = sequence(1) [ ArrayList(1) [ <cycle: (ring)[0]> ] ]
            1.. = range 1..""");
  }

  @Test
  void aVariableOfTheDataModelIsShownAsItWasGivenUnlessAnotherHidesIt() throws Exception {
    Templates old =
        new Templates(Configuration.VERSION_2_3_0, Dumper.defaults())
            .with("tags", new TreeSet<>(List.of("a")))
            .with("data", new byte[] {1, 2})
            .with("price", new BigDecimal("1.50"));
    assertThat(old.text("<@dump tags, data, price/>"))
        .isEqualTo(
            """
            tags = TreeSet(1) [ "a" ]
            data = byte[2] [ 01 02 |..| ]
            price = BigDecimal 1.50""");
    assertThat(
            old.text(
                "<#global tags = 1><#assign data = 2><#list [3] as price>"
                    + "<@dump tags, data, price multiline=false/></#list>"))
        .isEqualTo("tags = 1, data = 2, price = 3");
  }

  @Test
  void theApplicationsFiltersApplyToWhatIsUnwrapped() throws Exception {
    Dumper own = Dumper.defaults().withFilter(Shop.Customer.class, c -> View.text(c.getName()));
    assertThat(
            new Templates(Configuration.VERSION_2_3_30, own)
                .with("customer", new Shop.Customer())
                .text("<@dump {'c': customer} label=''/>"))
        .isEqualTo("hash(1) { \"c\" => Customer Mira Osei }");
  }
}
