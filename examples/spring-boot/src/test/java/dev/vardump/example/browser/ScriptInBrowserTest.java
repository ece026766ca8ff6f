package dev.vardump.example.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.vardump.Dumper;
import dev.vardump.option.Option;
import dev.vardump.page.Blocks;
import dev.vardump.page.HtmlDocument;
import dev.vardump.page.Markup;
import dev.vardump.page.RenderedPage;
import dev.vardump.page.SourceExcerpt;
import dev.vardump.page.SourceExcerpt.Highlight;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

class ScriptInBrowserTest extends BrowserTestBase {
  private final Dumper dumper =
      Dumper.defaults().with(Option.SCRIPT, true).with(Option.NAME, "order");
  private final Shop.Order order = new Shop.Order();

  private static WebElement button(String label) {
    return find(".vardump > div").getShadowRoot().findElements(By.cssSelector("button")).stream()
        .filter(button -> button.getText().equals(label))
        .findFirst()
        .orElseThrow();
  }

  private static void clickOn(String text) {
    chromium.driver.findElement(By.xpath("//span[text()='" + text + "']")).click();
  }

  @Test
  void aClickSelectsAValueWithinALineAndTheButtonCopiesItsPathAsJava() {
    chromium.show(dumper.html(order), "");
    clickOn("sku");
    button("Copy path").click();
    assertThat(clipboard()).isEqualTo("order.getLines().get(0).sku()");
  }

  @Test
  void inATemplateThePathIsTheTemplateLanguages() throws Exception {
    chromium.show(new Templates(dumper).render("<@dump order/>"), "");
    clickOn("\"channel\"");
    button("Copy path").click();
    assertThat(clipboard()).isEqualTo("order.notes[\"channel\"]");
    assertThat(new Templates(dumper).render("${" + clipboard() + "}")).isEqualTo("web");
  }

  @Test
  void anItemOfASetHasNoPathToCopy() {
    chromium.show(dumper.html(Set.of(7, 8)), "");
    clickOn("7");
    assertThat(button("Copy path").isEnabled()).isFalse();
  }

  @Test
  void theKeyboardAloneSelectsCopiesExpandsAndCollapses() {
    chromium.show(dumper.with(Option.OPEN_DEPTH, 0).with(Option.LINE_WIDTH, 40).html(order), "");
    press(Keys.TAB, Keys.DOWN, "+");
    assertThat(isShown("order.lines[1].sku")).isTrue();
    press(Keys.DOWN, Keys.DOWN, Keys.DOWN, Keys.DOWN, Keys.DOWN, "p");
    assertThat(clipboard()).isEqualTo("order.customer.name()");
    press("-");
    assertThat(isShown("order.customer.name")).isFalse();
    assertThat(isShown("order.lines[1].sku")).isTrue();
    press(Keys.ENTER);
    assertThat(isShown("order.customer.name")).isTrue();
  }

  @Test
  void tabReachesTheButtons() {
    chromium.show(dumper.with(Option.OPEN_DEPTH, 0).html(order), "");
    press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.ENTER);
    assertThat(isShown("order.lines[1]")).isTrue();
  }

  @Test
  void aCopiedDumpIsTheTextDumpWithWhatWasFoldedAway() {
    Object value = List.of(order, "two\nlines");
    chromium.show(dumper.with(Option.OPEN_DEPTH, 0).html(value), "");
    press(Keys.TAB, "c");
    assertThat(clipboard()).isEqualTo(dumper.text(value));
  }

  @Test
  void copyingWorksWithoutTheClipboardApiAsOverPlainHttp() {
    chromium.show(dumper.html(List.of(3, 4)), "");
    script("window.realClipboard = navigator.clipboard; delete Navigator.prototype.clipboard");
    press(Keys.TAB, "c");
    assertThat(clipboard()).isEqualTo("List(2) [ 3, 4 ]");
  }

  @Test
  void aNonceLetsItRunUnderAStrictPolicy() {
    chromium.show(
        dumper.with(Option.NONCE, "r4nd0m").html(order),
        "default-src 'nonce-r4nd0m'; img-src data:");
    press(Keys.TAB);
    assertThat(button("Copy dump").getCssValue("cursor")).isEqualTo("pointer");
    assertThat(chromium.complaints()).isEmpty();
  }

  @Test
  void whereThePolicyBlocksItTheDumpStillFolds() {
    chromium.show(dumper.with(Option.OPEN_DEPTH, 0).html(order), "default-src 'none'");
    at("order").click();
    assertThat(isShown("order.id")).isTrue();
  }

  @Test
  void dumpsKeepTheirStyleAfterASwapRemovesTheDumpThatBroughtIt() throws Exception {
    chromium.show(new Templates(dumper).render("<@dump 1/><@dump 2/>"), "");
    script("document.querySelector('.vardump').remove()");
    assertThat(find(".vardump").getCssValue("border-top-style")).isEqualTo("solid");
  }

  @Test
  void keysTypedOutsideADumpAreLeftAlone() {
    chromium.show("<input>" + dumper.html(order), "");
    new Actions(chromium.driver).click(find("input")).moveToElement(at("order")).perform();
    press("c-p+");
    assertThat(find("input").getDomProperty("value")).isEqualTo("c-p+");
  }

  /** Returns a call tree as a failed test's page has it: the first call has the method's source. */
  private static RenderedPage callTree() {
    List<SourceExcerpt.Line> lines =
        List.of(
            SourceExcerpt.Line.ofCode(3, "if (n > 0)", Highlight.EXECUTED),
            SourceExcerpt.Line.ofCode(4, "  throw e;", Highlight.FAILED),
            SourceExcerpt.Line.ofCode(34, "return n;", Highlight.NONE));
    String source = SourceExcerpt.html(Markup.text("Cart.java:3"), lines).html();
    Markup first = new Markup("<div id=\"method-0\">" + source + "</div>");
    Markup later = Markup.element("p.note.ran", Markup.link("#method-0", "Lines that ran: 3, 34"));
    return new HtmlDocument("Calls")
        .add(
            Blocks.rows(
                List.of(
                    Blocks.row(Markup.text("open"), Markup.EMPTY, true, later),
                    Blocks.row(Markup.text("first"), Markup.EMPTY, false, first),
                    Blocks.row(Markup.text("folded"), Markup.EMPTY, false, later))))
        .render();
  }

  private static List<String> textsOf(String selector) {
    return chromium.driver.findElements(By.cssSelector(selector)).stream()
        .map(element -> element.getDomProperty("textContent"))
        .toList();
  }

  @Test
  void aLaterCallShowsItsOwnLinesInTheMethodsSourceOnceItIsOpen() {
    chromium.showWhole(callTree().html(), callTree().policy());
    assertThat(textsOf(".row:first-child tr[class=executed] th")).containsExactly("3", "34");
    assertThat(textsOf(".ran")).hasSize(1);
    find(".row:last-child > summary").click();
    await().until(() -> textsOf(".ran").isEmpty());
    assertThat(textsOf(".row:last-child tr[class=executed] th")).containsExactly("3", "34");
    assertThat(textsOf(".failed th, #method-0 .executed th")).containsExactly("3", "4");
  }

  @Test
  void withoutTheScriptALaterCallKeepsItsLink() {
    chromium.showWhole(callTree().html(), "script-src 'none'");
    assertThat(textsOf(".ran a")).hasSize(2);
  }
}
