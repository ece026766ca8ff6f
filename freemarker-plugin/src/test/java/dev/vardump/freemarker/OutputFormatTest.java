package dev.vardump.freemarker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;

class OutputFormatTest {
  private final Templates templates = new Templates().with("s", "<b>&");

  @ParameterizedTest
  @ValueSource(strings = {"page.ftlh", "page.ftl"})
  void htmlAndUndefinedTemplatesGetHtmlEscapedOnce(String name) throws Exception {
    assertThat(templates.page(name, "<@dump s stylesheet='none'/>"))
        .isEqualTo(
            "<div class=\"vardump vd-material\"><div><span class=\"vd-f\">s</span> = "
                + "<span title=\"s : java.lang.String\"><span class=\"vd-s\">"
                + "\"&lt;b&gt;&amp;\"</span></span></div></div>");
  }

  @Test
  void anotherFormatIsStillEscapedForThePage() throws Exception {
    assertThat(templates.page("page.ftlh", "<@dump s format='text'/><@dump s format='JSON'/>"))
        .isEqualTo(
            "<pre>s = &quot;&lt;b&gt;&amp;&quot;</pre><pre>&quot;&lt;b&gt;&amp;&quot;</pre>");
  }

  @Test
  void plainTextGetsEachFormatAsItIs() throws Exception {
    assertThat(templates.text("<@dump s/>")).isEqualTo("s = \"<b>&\"");
    assertThat(templates.text("<@dump s format='ansi'/>")).contains("\033[", "\"<b>&\"");
    assertThat(templates.text("<@dump s format='html'/>")).startsWith("<div class=\"vardump");
    assertThat(templates.text("<@dump s format='hex'/>")).isEqualTo("s = 3C 62 3E 26");
    assertThat(templates.text("<@dump nobody format='json'/>")).isEqualTo("null");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "format='html'", "format='ansi'", "format='json'", "format='quote'"})
  void xmlStaysWellFormed(String format) throws Exception {
    templates.with("odd", Map.of("]]><\0", List.of("\uffff\ud800&\n\033")));
    String xml = templates.page("page.ftlx", "<root><@dump odd " + format + "/></root>");
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml)))
                .getDocumentElement()
                .getTextContent())
        .contains("]]><", "\\u0000", "\\ud800");
  }

  @Test
  void anOutputFormatBlockIsFollowed() throws Exception {
    assertThat(
            templates.text(
                "<#outputformat 'XML'><#if true><@dump s/></#if></#outputformat> <@dump s/>"))
        .isEqualTo("s = &quot;&lt;b&gt;&amp;&quot; s = \"<b>&\"");
  }

  @Test
  void otherMarkupIsEscapedByItsOwnRules() throws Exception {
    assertThat(templates.text("<#ftl output_format='RTF'><@dump {'a': 1} label=''/>"))
        .isEqualTo("hash(1) \\{ \"a\" => 1 \\}");
    assertThat(
            templates.page(
                "page.ftlh", "<#outputformat '{RTF}'><@dump '{<' label=''/></#outputformat>"))
        .isEqualTo("&quot;\\{&lt;&quot;");
  }

  @Test
  void aLibraryWithoutAFormatServesThatOfThePage() throws Exception {
    templates.file("lib.ftl", "<#macro show><@dump s/></#macro>");
    assertThat(
            templates.page(
                "page.ftl", "<#ftl output_format='plainText'><#import 'lib.ftl' as l><@l.show/>"))
        .isEqualTo("s = \"<b>&\"");
  }

  @Test
  void scriptsGetACommentAndJsonGetsAValue() throws Exception {
    templates.with("s", "*/</script>");
    assertThat(templates.text("<#ftl output_format='JavaScript'><@dump s/>"))
        .isEqualTo("/* s = \"*\\/<\\/script>\" */");
    assertThat(templates.text("<#ftl output_format='JSON'>[<@dump s/>]"))
        .isEqualTo("[\"*/\\u003c/script\\u003e\"]");
  }

  @Test
  void theStylesheetIsSmallAndComesAgainUnderANonceThatTheFirstDumpLacked() throws Exception {
    Document page =
        Jsoup.parse(
            templates.page("page.ftlh", "<@dump s/><@dump s nonce='n'/><@dump s nonce='n'/>"));
    assertThat(page.select("style"))
        .extracting(style -> style.attr("nonce"))
        .containsExactly("", "n");
    assertThat(page.select("style").first().data()).hasSizeBetween(1, 4000);
  }

  @Test
  void aDumpWhoseOutputIsThrownAwayDoesNotTakeTheStylesheetWithIt() throws Exception {
    templates.file("lib.ftlh", "<@dump s/><#function f><@dump s/><#return 1></#function>");
    String page = templates.page("page.ftlh", "<#import 'lib.ftlh' as l><@dump l.f()/>");
    assertThat(Jsoup.parse(page).select("style")).hasSize(1);
  }

  @Test
  void eachPageHasTheStylesheetOnceAndIdsThatDoNotClash() throws Exception {
    templates.with("order", new Shop.Order()).file("part.ftlh", "<@dump order/>");
    for (int run = 0; run < 2; run++) {
      Document page =
          Jsoup.parse(
              templates.page("page.ftlh", "<#list 1..3 as i><#include 'part.ftlh'></#list>"));
      assertThat(page.select("style")).hasSize(1);
      assertThat(page.select("[id]").eachAttr("id")).hasSize(6).doesNotHaveDuplicates();
      assertThat(page.select("a"))
          .hasSize(9)
          .allSatisfy(
              link -> assertThat(link.closest(".vardump").select(link.attr("href"))).hasSize(1));
    }
  }
}
