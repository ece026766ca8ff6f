package dev.vardump.thymeleaf;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateModeTest {
  private final Templates templates = new Templates().with("s", "*/</script></style>&");

  @Test
  void textGetsTheDumpAsItIs() {
    assertThat(templates.text("[# th:dump='${s}'/] [#th:dump value='${s}' label='t'/]"))
        .isEqualTo("s = \"*/</script></style>&\" t = \"*/</script></style>&\"");
  }

  @Test
  void xmlGetsEscapedText() {
    assertThat(templates.with("s", "<a>&").run("page.xml", "<r th:dump='${s}'/>"))
        .isEqualTo("<r>s = &quot;&lt;a&gt;&amp;&quot;</r>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"page.js", "page.css"})
  void scriptsAndStylesheetsGetACommentThatNothingEnds(String name) {
    assertThat(templates.run(name, "a; /*[# th:dump='${s}'/]*/ b;"))
        .isEqualTo("a; /* s = \"*\\/<\\/script><\\/style>&\" */ b;");
  }

  @Test
  void jsonIsAValueInAScript() {
    String json = "\"*/\\u003c/script\\u003e\\u003c/style\\u003e\\u0026\"";
    assertThat(
            templates.html(
                "<script th:inline='javascript'>f([#th:dump value='${s}' format='json'/],"
                    + " [(${#dump.json(s)})])</script>"))
        .isEqualTo("<script>f(" + json + ", " + json + ")</script>");
  }

  @Test
  void elementsThatHoldOnlyTextGetTheirOwnKindOfIt() {
    assertThat(
            templates
                .with("s", "</x>")
                .html(
                    "<script th:dump='${s}'></script><textarea><th:dump value='${s}'/></textarea>"))
        .isEqualTo(
            "<script>/* s = \"<\\/x>\" */</script><textarea>s = &quot;&lt;/x&gt;&quot;</textarea>");
  }

  @Test
  void textInlinedIntoAPageIsEscaped() {
    assertThat(templates.with("s", "<b>").html("<p th:inline='text'>[# th:dump=\"${s}\"/]</p>"))
        .isEqualTo("<p>s = &quot;&lt;b&gt;&quot;</p>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<div th:dump='${s}'></div>",
        "<th:dump value='${s}'/>",
        "<div th:dump></div>",
        "<div th:dump='${1}' th:dump-options='label=${s}'></div>",
        "<div th:utext='${#dump.html(s)}'></div>",
        "<p>[[${#dump.text(s)}]]</p>",
        "<p th:inline='text'>[# th:dump=\"${s}\"/]</p>",
        "<div th:insert='~{:: part}'></div><p th:fragment='part' th:dump='${s}'></p>"
      })
  void dumpedTextIsNeverEvaluated(String source) {
    String text = "[[${7*7}]] [(${7*7})] __${7*7}__ <p th:text='${7*7}'>";
    assertThat(templates.with("s", text).shown(source)).contains(text).doesNotContain("49");
  }

  @Test
  void theExpressionObjectHasAMethodForEachFormat() {
    assertThat(
            templates
                .with("s", "Ĝi")
                .text(
                    """
                    [(${#dump.text(s)})] [(${#dump.json(s)})] [(${#dump.brief(s)})] [(${#dump.text(null)})]
                    [(${#dump.hex(s)})]; [(${#dump.dec(s)})]; [(${#dump.oct(s)})]; [(${#dump.bin(s)})]
                    [(${#dump.codes(s)})]; [(${#dump.names(s)})]; [(${#dump.quote(s)})]
                    [(${#dump.text(s, 'label=name, escape_chars=nonascii')})]"""))
        .isEqualTo(
            """
            "Ĝi" "Ĝi" "Ĝi" null
            11C 69; 284 105; 434 151; 100011100 1101001
            U+011C U+0069; LATIN CAPITAL LETTER G WITH CIRCUMFLEX, LATIN SMALL LETTER I; "\\u011ci"
            name = "\\u011ci\"""");
    assertThat(templates.text("[(${#dump.ansi(1)})]")).matches("\033\\[[0-9;]+m1\033\\[0m");
  }

  @Test
  void theEngineEscapesWhatTheExpressionObjectReturnsOnce() {
    assertThat(templates.with("s", "<&").html("<pre th:text='${#dump.text(s)}'></pre>"))
        .isEqualTo("<pre>&quot;&lt;&amp;&quot;</pre>");
  }
}
