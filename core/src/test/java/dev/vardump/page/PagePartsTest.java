package dev.vardump.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.page.SourceExcerpt.Highlight;
import dev.vardump.page.SourceExcerpt.Line;
import dev.vardump.page.StackTraceHtml.Frame;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagePartsTest {
  private static final String HOSTILE = "</title></style><img src=x>\"'";

  private static Settings editor(String name) {
    return Settings.DEFAULTS.with(Option.EDITOR, name);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLocationLinksToTheChosenEditor() {
    SourceLocation location = new SourceLocation("Cart.java", 7, Path.of("/my shop/a&b/Cart.java"));
    assertThat(location.html(editor("none")).html()).isEqualTo("Cart.java:7");
    assertThat(location.html(editor("idea")).html())
        .isEqualTo(
            "<a href=\"idea://open?file=/my%20shop/a%26b/Cart.java&amp;line=7\">Cart.java:7</a>");
    assertThat(location.html(editor("vscode")).html())
        .isEqualTo("<a href=\"vscode://file/my%20shop/a%26b/Cart.java:7\">Cart.java:7</a>");
  }

  @Test
  void aLocationWithoutAFileIsPlainText() {
    assertThat(new SourceLocation("Cart.java", -1, null).html(editor("idea")).html())
        .isEqualTo("Cart.java");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "  if (a < 3) { return \"x // y\"; } // done",
        "   * the middle of a comment's text",
        "\"never closed",
        "a /* b */ b",
        "\\u000a"
      })
  void coloringKeepsEveryCharacterOfALine(String code) {
    assertThat(Line.ofCode(1, code, Highlight.NONE).code().html().replaceAll("</?span[^>]*>", ""))
        .isEqualTo(Markup.text(code).html());
  }

  @Test
  void runsOfFrameworkFramesAreFoldedAndUserFramesAreNot() {
    String html =
        StackTraceHtml.html(
                "Boom",
                List.of(
                    frame("java.util.List", false),
                    frame("com.shop.Cart", true),
                    frame("org.springframework.web.Handler", false),
                    frame("org.apache.catalina.Valve", false)),
                Settings.DEFAULTS)
            .html();
    assertThat(html)
        .containsOnlyOnce("<details")
        .containsSubsequence(
            "at java.util.List.run(",
            "<div class=\"user\">at com.shop.Cart.run(Some.java:3)</div>",
            "<summary>2 frames in org.springframework, org.apache</summary>");
  }

  private static Frame frame(String className, boolean userCode) {
    return new Frame(new StackTraceElement(className, "run", "Some.java", 3), userCode, null);
  }

  @Test
  void textStaysTextInEveryPart() {
    Markup text = Markup.text(HOSTILE);
    String html =
        new HtmlDocument(HOSTILE)
            .header(HOSTILE, HOSTILE, Blocks.message(HOSTILE))
            .add(
                Blocks.section(HOSTILE, Blocks.facts(Map.of(HOSTILE, text))),
                Blocks.fold(HOSTILE, true, Markup.link(HOSTILE, HOSTILE)),
                SourceExcerpt.html(
                    text,
                    List.of(
                        Line.ofCode(1, HOSTILE, Highlight.FAILED),
                        Line.ofText(2, HOSTILE, Highlight.NONE, 2, 20))),
                StackTraceHtml.html(HOSTILE, List.of(frame(HOSTILE, true)), Settings.DEFAULTS))
            .footer(HOSTILE)
            .renderForFile();
    assertThat(html)
        .doesNotContain("<img")
        .containsOnlyOnce("</title>")
        .containsOnlyOnce("</style>");
  }
}
