package dev.vardump.example.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.Dumper;
import dev.vardump.filter.View;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

class DumpInBrowserTest extends BrowserTestBase {
  private static final String STRICT = "default-src 'none'; img-src data:; style-src ";

  private final Templates templates = new Templates(Dumper.defaults());

  private void show(String source, String policy) throws Exception {
    chromium.show(templates.render(source), policy);
  }

  @Test
  void openDepthLevelsStartOpenAndTheMouseFoldsThem() throws Exception {
    show("<@dump order line_width=40/>", "");
    assertThat(isShown("order.lines[0]")).isTrue();
    assertThat(isShown("order.lines[0].sku")).isFalse();
    at("order.lines[0]").click();
    assertThat(isShown("order.lines[0].sku")).isTrue();
    at("order").click();
    assertThat(isShown("order.id")).isFalse();
  }

  @Test
  void theKeyboardReachesAndFoldsEachNode() throws Exception {
    show("<@dump order open_depth=0 line_width=40/>", "");
    new Actions(chromium.driver).sendKeys(Keys.TAB, Keys.ENTER, Keys.TAB, Keys.SPACE).perform();
    assertThat(isShown("order.customer.name")).isTrue();
    assertThat(at("order.customer").getCssValue("outline-style")).isNotEqualTo("none");
  }

  @Test
  void aSmallObjectIsOneLineAsInText() throws Exception {
    show("<@dump order/>", "");
    assertThat(at("order.billing").getText())
        .contains("{ street: \"12 Harbour Road\", city: \"Dunedin\" }");
    assertThat(at("order.billing").getSize().height).isEqualTo(at("order.id").getSize().height);
  }

  @Test
  void aFoldedNodeShowsAPreviewOnOneLine() throws Exception {
    show("<div style='width:300px'><@dump order open_depth=1 line_width=40/></div>", "");
    String preview = "return getComputedStyle(arguments[0], '::after').content";
    assertThat(script(preview, at("order.billing")))
        .isEqualTo("\" street: \\\"12 Harbour Road\\\", city: \\\"Dunedin\\\" },\"");
    assertThat(at("order.billing").getSize().height).isEqualTo(at("order").getSize().height);
    assertThat(script(preview, at("order"))).isEqualTo("none");
  }

  @Test
  void hoveringGivesThePathAndTheFullType() throws Exception {
    show("<@dump order line_width=40/>", "");
    assertThat(at("order.lines[1].price").getDomAttribute("title"))
        .isEqualTo("order.lines[1].price : java.math.BigDecimal");
  }

  @Test
  void aReferenceLeadsToItsTargetInItsOwnDumpAndUnfoldsTheWay() throws Exception {
    show("<@dump order/><div id='second'><@dump [[order], [order]] label='all'/></div>", "");
    find("#second > div > div > details > ul > li:first-child summary").click();
    find("#second > div > div > details > ul > li:last-child a").click();
    WebElement target = find("#second :target > summary");
    assertThat(target.getDomAttribute("title")).startsWith("all[0][0] :");
    assertThat(isShown("all[0][0]")).isTrue();
    assertThat(target.getCssValue("outline-style")).isEqualTo("solid");
  }

  @ParameterizedTest
  @ValueSource(strings = {"material", "monokai", "solarized", "classic"})
  void everyColourOfAThemeMeetsWcagAaInLightAndDark(String theme) throws Exception {
    templates.with("theme", theme);
    show("<@dump order, [true, 'a\\tb'] theme=theme open_depth=9/>", "");
    List<String> styles =
        List.of(
            "", ".vd-t", ".vd-f", ".vd-s", ".vd-n", ".vd-k", ".vd-e", ".vd-r", ".vd-w", ".vd-c");
    for (String scheme : List.of("light", "dark")) {
      chromium.prefer(scheme);
      double ground = luminance(find(".vardump").getCssValue("background-color"));
      assertThat(ground > 0.5).as("the ground is light").isEqualTo(scheme.equals("light"));
      for (String style : styles) {
        double ink = luminance(find(".vardump " + style).getCssValue("color"));
        assertThat((Math.max(ink, ground) + 0.05) / (Math.min(ink, ground) + 0.05))
            .as("contrast of %s in %s", style, scheme)
            .isGreaterThanOrEqualTo(4.5);
      }
    }
  }

  /** Relative luminance, as WCAG defines it, of a colour written {@code rgba(r, g, b, a)}. */
  private static double luminance(String color) {
    String[] parts = color.replaceAll("[^0-9,.]", "").split(",", -1);
    double[] weights = {0.2126, 0.7152, 0.0722};
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      double part = Integer.parseInt(parts[i]) / 255.0;
      sum += weights[i] * (part <= 0.04045 ? part / 12.92 : Math.pow((part + 0.055) / 1.055, 2.4));
    }
    return sum;
  }

  @Test
  void aColourOfYourOwnChangesOnlyItsOwnDump() throws Exception {
    show("<p id='a'></p><@dump 1 colors.number='#102030'/><div id='b'><@dump 2/></div>", "");
    assertThat(find("#a + div .vd-n").getCssValue("color")).isEqualTo("rgba(16, 32, 48, 1)");
    assertThat(find("#b .vd-n").getCssValue("color")).isNotEqualTo("rgba(16, 32, 48, 1)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<@dump order nonce='r4nd0m'/>",
        "<link rel='stylesheet' href='/vardump/vardump.css'><@dump order stylesheet='none'/>"
      })
  void aStrictPolicyIsMetByANonceOrALinkedCopy(String source) throws Exception {
    show(source, STRICT + "'self' 'nonce-r4nd0m'");
    assertThat(chromium.complaints()).isEmpty();
    assertThat(find(".vardump").getCssValue("border-top-style")).isEqualTo("solid");
  }

  @Test
  void whereThePolicyRefusesTheStyleTheDumpIsStillReadableAndFolds() throws Exception {
    show("<@dump order line_width=40/>", STRICT + "'none'");
    assertThat(chromium.complaints())
        .singleElement()
        .asString()
        .contains("Content Security Policy");
    assertThat(at("order.customer.name").getLocation().x)
        .isGreaterThan(at("order.customer").getLocation().x);
    at("order.lines[0]").click();
    assertThat(at("order.lines[0].sku").getText()).isEqualTo("sku: \"TEA-250\",");
  }

  @Test
  void markupInKeysValuesLabelsAndTypeNamesStaysText() throws Exception {
    String markup = "</summary></style>'><img src=x onerror=alert(1)>&amp;";
    Dumper renaming =
        Dumper.defaults()
            .withFilter(
                Shop.Address.class, a -> View.fields().withField(markup, 1).withType(markup));
    Templates odd =
        new Templates(renaming)
            .with("markup", markup)
            .with("v", Map.of(markup, List.of(markup, new Shop.Address("", ""))));
    chromium.show(odd.render("<@dump v label=markup open_depth=9 nonce=markup/>"), "");
    assertThat(chromium.driver.findElements(By.cssSelector("img, script"))).isEmpty();
    assertThat(find(".vardump").getText().replaceAll("\\s+", " ").replace(markup, "M"))
        .isEqualTo("M = Map(1) { \"M\" => List(2) [ [0] \"M\", [1] M { M: 1 } ] }");
  }

  @Test
  void aLongStringWrapsInsideThePage() throws Exception {
    templates.with("s", "x".repeat(3000));
    show("<@dump s, {'k': [s]}/><table><tr><td><@dump order s/></table>", "");
    assertThat(script("return document.documentElement.scrollWidth <= innerWidth")).isEqualTo(true);
  }

  @Test
  void thePagesStylesDoNotReachTheDumpNorItsStylesThePage() throws Exception {
    String host =
        "<div id='host'><details open><summary>s</summary><ul><li><a href='#'>a</a></ul></details></div>";
    String looks =
        "return [...document.querySelectorAll(arguments[0])].map(e => { const s = getComputedStyle(e);"
            + " return [s.display, s.color, s.font, s.margin, s.padding, s.textTransform].join() })";
    show(host, "");
    Object hostAlone = script(looks, "body, #host *");
    show(host + "<@dump order/>", "");
    assertThat(script(looks, "body, #host *")).isEqualTo(hostAlone);

    Object dumpAlone = script(looks, ".vardump, .vardump :not(style)");
    show(
        "<style>* { margin: 9px !important; text-transform: uppercase; color: red !important }"
            + " #app ul, #app li, #app summary { display: flex !important; font: 30px serif }"
            + "</style><div id='app'><@dump order/></div>",
        "");
    assertThat(script(looks, ".vardump, .vardump :not(style)")).isEqualTo(dumpAlone);
  }

  @Test
  void theDumpLooksDifferentInLightAndDark() throws Exception {
    show("<div style='width:800px'><@dump order/></div>", "");
    new Actions(chromium.driver).moveToLocation(0, 0).perform();
    byte[] light = find(".vardump").getScreenshotAs(OutputType.BYTES);
    Screenshots.save("dump", light);
    chromium.prefer("dark");
    assertThat(find(".vardump").getScreenshotAs(OutputType.BYTES)).isNotEqualTo(light);
  }
}
