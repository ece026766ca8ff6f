package dev.vardump.example.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.example.shop.ShopApplication;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** Looks at the example application's exception page, template error page and panel. */
class ShopInBrowserTest extends BrowserTestBase {
  private static final String EXCEPTION = "/checkout?coupon=SPRNG";
  private static final String TEMPLATE_ERROR = "/freemarker/mistake";
  private static final String PANEL = "/checkout?coupon=SPRING";

  private static ConfigurableApplicationContext shop;
  private static volatile String policy;

  /** Sends the application's own Content-Security-Policy. */
  static final class PolicyFilter implements Filter {
    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
        throws IOException, ServletException {
      ((HttpServletResponse) response).setHeader("Content-Security-Policy", policy);
      chain.doFilter(request, response);
    }
  }

  @BeforeAll
  static void startTheShop() {
    shop =
        SpringApplication.run(
            new Class<?>[] {ShopApplication.class, PolicyFilter.class},
            new String[] {
              "--server.port=0",
              "--spring.main.banner-mode=off",
              "--logging.level.root=off",
              "--vardump.theme=material",
              "--vardump.editor=vscode"
            });
  }

  @AfterAll
  static void stopTheShop() {
    shop.close();
  }

  @BeforeEach
  void allowEverything() {
    policy = "";
  }

  private static void open(String path) {
    chromium.open(
        "http://localhost:" + shop.getEnvironment().getProperty("local.server.port") + path);
  }

  private static void saveScreenshot(String name) throws IOException {
    Screenshots.save(name, chromium.driver.getScreenshotAs(OutputType.BYTES));
  }

  @ParameterizedTest
  @CsvSource({
    "exception, 740, " + EXCEPTION + ", UnknownCouponException, throw new UnknownCouponException",
    "error, 700, " + TEMPLATE_ERROR + ", order has no property custmer, ${order.custmer.name}"
  })
  void aPageIsStyledUnderItsOwnPolicyInLightAndDark(
      String picture, int height, String path, String heading, String line) throws Exception {
    policy = "default-src 'none'";
    chromium.setSize(900, height);
    open(path);
    assertThat(chromium.complaints()).noneMatch(complaint -> complaint.contains("Security Policy"));
    assertThat(find("h1").getText()).startsWith(heading);
    assertThat(find(".failed td").getText()).contains(line);
    assertThat(find(".vardump").getCssValue("font-family")).contains("monospace");
    assertThat(find("body").getCssValue("background-color")).isEqualTo("rgba(255, 255, 255, 1)");
    saveScreenshot(picture);
    chromium.prefer("dark");
    assertThat(find("body").getCssValue("background-color")).isEqualTo("rgba(18, 23, 29, 1)");
  }

  @ParameterizedTest
  @CsvSource({
    EXCEPTION + ", src/main/java/dev/vardump/example/shop/Coupons.java",
    TEMPLATE_ERROR + ", src/main/resources/templates/freemarker-mistake.ftlh"
  })
  void theFailingLineLinksToItsSourceFile(String path, String file) {
    open(path);
    assertThat(find("figcaption a").getDomAttribute("href"))
        .startsWith("vscode://file/")
        .endsWith(file + ":" + find(".failed th").getText());
  }

  @Test
  void theTemplateErrorPageMarksTheStepAndCopiesTemplatePaths() {
    open(TEMPLATE_ERROR);
    assertThat(find(".failed mark").getText()).isEqualTo("custmer");
    find("[data-step='.lines'] .vd-f").click();
    press("p");
    assertThat(clipboard()).isEqualTo("order.lines");
  }

  @ParameterizedTest
  @ValueSource(strings = {EXCEPTION, TEMPLATE_ERROR, PANEL})
  void onAPhoneNothingSticksOut(String path) {
    chromium.setSize(340, 800);
    open(path);
    script("document.querySelectorAll('details').forEach(fold => fold.open = true)");
    assertThat(script("return document.documentElement.scrollWidth <= innerWidth")).isEqualTo(true);
  }

  @Test
  void withoutStylesOrScriptAPageStillReadsAndFolds() {
    open(EXCEPTION);
    chromium.showWhole(chromium.driver.getPageSource(), "default-src 'none'");
    assertThat(find("body").getText())
        .contains("There is no coupon SPRNG", "coupons.percentOff(coupon)")
        .doesNotContain("DispatcherServlet");
    find(".library > summary").click();
    assertThat(find("body").getText()).contains("DispatcherServlet");
  }

  @Test
  void theScriptRunsOnTheExceptionPage() {
    open(EXCEPTION);
    find("[data-step='.code']").click();
    press("p");
    assertThat(clipboard()).isEqualTo("e.code");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "default-src 'self'", "default-src 'nonce-r4nd0m'"})
  void afterARedirectThePanelIsStyledAndScriptedUnderThePagesPolicy(String pagePolicy) {
    policy = pagePolicy;
    open(PANEL);
    assertThat(find("#vardump-panel").getText()).contains("2 dumps", "percentOff = 10");
    assertThat(find("#vardump-panel").getCssValue("position")).isEqualTo("sticky");
    find("#vardump-panel [data-step='.getLines()']").click();
    press("p");
    assertThat(clipboard()).isEqualTo("order.getLines()");
    chromium.driver.navigate().refresh();
    assertThat(chromium.driver.findElements(By.id("vardump-panel"))).isEmpty();
  }

  @Test
  void thePanelFoldsToOneLine() throws Exception {
    chromium.setSize(900, 620);
    open(PANEL);
    saveScreenshot("panel");
    find("#vardump-panel summary").click();
    assertThat(find("#vardump-panel").getText()).isEqualTo("Dump.p: 2 dumps");
  }

  @Test
  void underAPolicyThatAllowsNothingThePanelStillReads() {
    policy = "default-src 'none'";
    open(PANEL);
    assertThat(find("#vardump-panel").getText()).contains("percentOff = 10");
  }
}
