package dev.vardump.freemarker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.vardump.freemarker.error.ExplainingHandler;
import dev.vardump.template.error.ErrorLog;
import dev.vardump.template.error.ExplanationPage;
import dev.vardump.template.error.ExplanationTarget;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;

class ErrorPageInBrowserTest {
  private static final String ORDERS =
      """
      <h1>Your orders</h1>
      <table>
        <#list orders as order>
          <tr><td>${order.id}</td><td>${order.custmer.name}</td></tr>
        </#list>
      </table>""";

  private static final String MARKUP =
      "</td></title><script>document.title='run'</script><img src=x>";

  private static final Logger LOG = Logger.getLogger("dev.vardump");

  private static Chromium chromium;

  @BeforeEach
  void startTheBrowserOnce() throws Exception {
    chromium = chromium == null ? Chromium.start() : chromium;
    LOG.setFilter(entry -> false);
    chromium.prefer("light");
  }

  @AfterAll
  static void stopTheBrowser() {
    LOG.setFilter(null);
    if (chromium != null) {
      chromium.close();
    }
  }

  private static ExplanationPage pageOf(String source, Map<String, Object> model) {
    Templates templates = new Templates();
    templates.model.putAll(model);
    ErrorLog log = new ErrorLog();
    ExplainingHandler.install(templates.configuration, new ExplanationTarget(null, log));
    return log.explain(catchThrowable(() -> templates.page("orders.ftlh", source))).page();
  }

  private static void show(ExplanationPage page) {
    chromium.showWhole(page.html(), page.policy());
  }

  private static ExplanationPage orders() {
    return pageOf(ORDERS, Map.of("orders", List.of(new Orders.Order())));
  }

  private static WebElement find(String selector) {
    return chromium.driver.findElement(By.cssSelector(selector));
  }

  /** Leaves pictures in {@code target}, from which {@code docs/error.png} is taken. */
  @Test
  void underItsOwnPolicyItIsStyledInLightAndDark() throws Exception {
    chromium.setSize(820, 680);
    show(orders());
    assertThat(chromium.complaints()).isEmpty();
    assertThat(find("h1").getText())
        .isEqualTo("order has no property custmer. Did you mean customer?");
    assertThat(find(".failed mark").getText()).isEqualTo("custmer");
    assertThat(find(".vardump").getCssValue("font-family")).contains("monospace");
    assertThat(find("mark").getCssValue("color")).isEqualTo("rgba(179, 38, 30, 1)");
    Files.write(
        Path.of("target", "error-light.png"), chromium.driver.getScreenshotAs(OutputType.BYTES));
    chromium.prefer("dark");
    assertThat(find("mark").getCssValue("color")).isEqualTo("rgba(255, 157, 148, 1)");
    assertThat(find("h1").getCssValue("color")).isEqualTo("rgba(226, 230, 236, 1)");
    Files.write(
        Path.of("target", "error-dark.png"), chromium.driver.getScreenshotAs(OutputType.BYTES));
  }

  @Test
  void onAPhoneNothingSticksOut() throws Exception {
    chromium.setSize(340, 800);
    show(pageOf("x".repeat(150) + "\n" + ORDERS, Map.of("orders", List.of(new Orders.Order()))));
    assertThat(
            chromium.driver.executeScript(
                "return document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);
    Files.write(
        Path.of("target", "error-narrow.png"), chromium.driver.getScreenshotAs(OutputType.BYTES));
  }

  @Test
  void underAPolicyThatAllowsNothingItStillReads() {
    chromium.showWhole(orders().html(), "default-src 'none'");
    assertThat(find("body").getText())
        .contains("Did you mean customer?", "${order.custmer.name}", "order = Order");
  }

  @Test
  void markupInTheSourceTheValuesAndTheMessageIsText() {
    ExplanationPage page = pageOf(MARKUP + "${query?number}", Map.of("query", MARKUP, MARKUP, 1));
    chromium.showWhole(page.html(), "");
    assertThat(chromium.driver.findElements(By.cssSelector("body script, img"))).isEmpty();
    assertThat(chromium.driver.getTitle()).startsWith("Can't convert");
    assertThat(find(".failed td").getText()).isEqualTo(MARKUP + "${query?number}");
  }
}
