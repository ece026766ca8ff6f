package dev.vardump.freemarker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vardump.Dumper;
import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import freemarker.template.Configuration;
import freemarker.template.DefaultObjectWrapper;
import freemarker.template.SimpleHash;
import freemarker.template.TemplateException;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a dump says a template can read, and what a template cannot get past. */
class TemplateNamesTest {
  private final Templates templates = new Templates().with("order", new Orders.Order());

  @Test
  void eachClassIsNamedOnceAndNoGetterIsCalled() throws Exception {
    Orders.Order.CALLS.set(0);
    assertThat(templates.with("other", new Orders.Order()).text("<@dump order, other/>"))
        .endsWith(
            """
        }
        properties in a template
          Order <getters that you can also use: recipient, total; fields that you cannot use: note>
          Line <call as methods: quantity(), sku()>""");
    assertThat(Orders.Order.CALLS).hasValue(0);
  }

  @Test
  void gettersAreCalledOnTheValueItselfAndMasked() throws Exception {
    assertThat(templates.text("<@dump order getters=true ignore_keys='lines, payer, id'/>"))
        .isEqualTo(
            """
        order = Order {
          customer: Customer { name: "Mira Osei", password: <redacted>, code: <redacted> },
          note: "gift",
          recipient: Customer { name: "Mira Osei", password: <redacted>, code: <redacted> },
          total: <threw IllegalStateException: no prices>
        }
        properties in a template
          Order <fields that you cannot use: note>""");
  }

  @Test
  void aMisspeltNameSuggestsTheRightOne() throws Exception {
    assertThat(templates.text("<@dump order.customer.nmae, ordr.id, order.payer/>"))
        .isEqualTo(
            """
        order.customer.nmae = <order.customer has no property nmae. Did you mean name?>
        ordr.id = <There is no variable ordr. Did you mean order?>
        order.payer = <missing or null>""");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<@dump/>",
        "<@dump user/>",
        "<@dump [user]/>",
        "<@dump users/>",
        "<@dump order/>"
      })
  void whatACustomWrapperHidesStaysHidden(String source) throws Exception {
    templates.with("user", new Orders.Customer()).with("users", List.of(new Orders.Customer()));
    templates.configuration.setObjectWrapper(
        new DefaultObjectWrapper(Configuration.VERSION_2_3_30) {
          @Override
          protected TemplateModel handleUnknownType(Object object) throws TemplateModelException {
            return object instanceof Orders.Customer
                ? new SimpleHash(Map.of("initial", "M"), this)
                : super.handleUnknownType(object);
          }
        });
    assertThat(templates.text(source))
        .contains("hash(1) { \"initial\" => \"M\" }")
        .doesNotContain("Mira");
  }

  @Test
  void ignoreKeysAddsToTheApplications() throws Exception {
    Templates strict =
        new Templates(Configuration.VERSION_2_3_30, Dumper.defaults().with("ignore_keys", "a"));
    assertThat(strict.text("<@dump {'a': 1, 'b': 2, 'c': 3} label='' ignore_keys='b'/>"))
        .doesNotContain("1", "2")
        .contains("\"c\" => 3");
  }

  @Test
  void libraryDepthMayOnlyBeLoweredAndOwnPackagesNotSet() throws Exception {
    assertThat(templates.text("<@dump 1 library_depth=1/>")).isEqualTo("1 = 1");
    assertThatThrownBy(() -> templates.text("<@dump 1 library_depth=3/>"))
        .isInstanceOf(TemplateException.class)
        .hasMessageStartingWith("A template may only lower library_depth, which is 2.");
    assertThatThrownBy(() -> templates.text("<@dump 1 library_depth=0/>"))
        .hasMessageStartingWith("A template may not lift a limit");
    assertThatThrownBy(() -> templates.text("<@dump 1 own_packages='org'/>"))
        .hasMessageStartingWith("A template may not set own_packages");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "user.password?split('t')",
        "[user.password]",
        "{'a': user.password}",
        "user.password[0..2]"
      })
  void aSecretStaysMaskedWhenItIsCutUpOrWrapped(String expression) throws Exception {
    assertThat(templates.with("user", new Orders.Customer()).text("<@dump " + expression + "/>"))
        .isEqualTo(expression + " = <redacted>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<#compress>%s</#compress>",
        "<@compress single_line=true>%s</@compress>",
        "<#compress><#attempt>%s<#recover></#attempt></#compress>"
      })
  void compressLeavesAPagesDumpAsItIs(String around) throws Exception {
    templates.with("s", List.of("a   b", "c\n\n d"));
    assertThat(Jsoup.parse(templates.page("page.ftlh", around.formatted("<@dump s/>"))).wholeText())
        .contains("a   b")
        .isEqualTo(Jsoup.parse(templates.page("page.ftlh", "<@dump s/>")).wholeText());
  }

  @Test
  void compressLeavesAPlainDumpAsItIs() throws Exception {
    assertThat(templates.with("s", "a   b").text("<#compress> x   <@dump s/>   y </#compress>"))
        .isEqualTo("x s = \"a   b\" y");
  }

  @Test
  void aFailedAttemptDoesNotTakeTheStylesheetWithIt() throws Exception {
    templates.configuration.setAttemptExceptionReporter((error, environment) -> {});
    String source =
        "<#attempt><@dump 1/>${nothing}<#recover><@dump 2/></#attempt><#attempt><@dump 3/><#recover></#attempt>";
    assertThat(Jsoup.parse(templates.page("page.ftlh", source)).select("style")).hasSize(1);
  }

  @Test
  void aDumpKeepsItsConfigurationFromOneCallToTheNext() throws Exception {
    AtomicInteger plans = new AtomicInteger();
    Filter counting =
        new Filter() {
          @Override
          public View view(Object value) {
            return null;
          }

          /** Each plan for a class asks this. */
          @Override
          public Class<?> type() {
            plans.incrementAndGet();
            return Thread.class;
          }
        };
    Templates counted =
        new Templates(Configuration.VERSION_2_3_30, Dumper.defaults().withFilter(counting))
            .with("order", new Orders.Order());
    String source = "<#list 1..%d as n><@dump order max_depth=3 nonce='n' + n/></#list>";
    counted.page("page.ftlh", source.formatted(1));
    assertThat(plans.getAndSet(0)).isPositive();
    counted.page("page.ftlh", source.formatted(20));
    assertThat(plans).hasValue(0);
  }
}
