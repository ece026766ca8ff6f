package dev.vardump.freemarker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.Dumper;
import freemarker.core.PlainTextOutputFormat;
import freemarker.template.Configuration;
import freemarker.template.Version;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScopeTest {
  private final Templates templates = new Templates();

  @ParameterizedTest
  @ValueSource(strings = {"2.3.0", "2.3.30"})
  void variablesAreGroupedByWhereTheyComeFrom(String version) throws Exception {
    Shop.Customer customer = new Shop.Customer();
    Templates shop =
        new Templates(new Version(version), Dumper.defaults())
            .with("customer", customer)
            .with("sizes", List.of(1))
            .with("dbPassword", "hunter2")
            .with("note", null);
    shop.configuration.setSharedVariable("company", "Acme");
    String source =
        """
        <#global year = 2026><#assign title = "Basket">
        <#macro row who><#local count = 1><#list ["tea"] as item><@dump/></#list></#macro>
        <@row customer/>""";
    assertThat(shop.text(source))
        .isEqualTo(
            """
            data model
              customer = Customer { name: "Mira Osei", password: <redacted> }
              dbPassword = <redacted>
              note = null
              sizes = List(1) [ 1 ]
            loop and local variables
              count = 1
              item = "tea"
              who = <same as customer>
            namespace
              row = macro row(who)
              title = "Basket"
            globals
              year = 2026
            shared variables
              company = "Acme"
            properties in a template
              Customer <getters that you can also use: address, points>""");
  }

  @Test
  void theVariablesOfNestedContentAndOfHashListingsAreLocals() throws Exception {
    String source =
        "<#macro each><#local hidden = 1><#nested 5></#macro>"
            + "<#list {'a': 1} as k, v><@each ; n><@dump/></@each></#list>";
    assertThat(templates.text(source))
        .isEqualTo(
            """
            loop and local variables
              k = "a"
              n = 5
              v = 1
            namespace
              each = macro each()""");
  }

  @Test
  void anImportedLibraryIsOneLineAfterTheModel() throws Exception {
    templates.with("id", 7).file("lib.ftl", "<#macro a></#macro><#macro b></#macro>");
    assertThat(templates.text("<#import '/lib.ftl' as lib><@dump/>"))
        .isEqualTo("data model\n  id = 7\nimports\n  lib = namespace <lib.ftl, 2 names>");
  }

  @Test
  void aNullLoopVariableIsListed() throws Exception {
    assertThat(
            templates
                .with("all", Arrays.asList((Object) null))
                .text("<#list all as x><@dump ignore_keys='all'/></#list>"))
        .isEqualTo("loop and local variables\n  x = null");
  }

  @Test
  void anEmptyScopeSaysSo() throws Exception {
    assertThat(templates.text("<@dump/>")).isEqualTo("<no variables in scope>");
  }

  @Test
  void machineryGetsOneLine() throws Exception {
    assertThat(templates.with("loader", ClassLoader.getSystemClassLoader()).text("<@dump/>"))
        .matches("data model\n  loader = \\w+ <not expanded>");
  }

  @Test
  void aLargeDataModelIsCutAsAMapIs() throws Exception {
    for (int i = 1000; i < 6000; i++) {
      templates.with("v" + i, i);
    }
    assertThat(templates.text("<@dump hash_max=2 label='Basket'/>"))
        .isEqualTo(
            """
            Basket: data model
              v1000 = 1000
              v1001 = 1001
              ... = <4998 more, shortened by hash_max = 2>""");
  }

  @Test
  void aBeanAsTheDataModelIsShownWithoutCallingItsGetters() throws Exception {
    templates.configuration.setOutputFormat(PlainTextOutputFormat.INSTANCE);
    assertThat(templates.file("page", "<@dump/>").run("page", new Shop.Customer()))
        .isEqualTo(
            """
            data model
              .data_model = Customer { name: "Mira Osei", password: <redacted> }
            properties in a template
              Customer <getters that you can also use: address, points>""");
  }

  @Test
  void aKeyThatIsNoNameIsLeftOut() throws Exception {
    Templates old = new Templates(Configuration.VERSION_2_3_0, Dumper.defaults());
    assertThat(old.file("page", "<@dump format='text'/>").run("page", Map.of(1, "one", "two", 2)))
        .isEqualTo("<pre>data model\n  two = 2</pre>");
  }
}
