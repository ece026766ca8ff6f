package dev.vardump.example.trials;

import static dev.vardump.example.trials.Server.HTML;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.example.trials.Server.Answer;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class ErrorPageTest {
  private static final String SENTENCE = "user has no property nmae. Did you mean name?";
  private static final String[] WITH_TRACES = {
    "spring.web.error.include-stacktrace=always", "server.forward-headers-strategy=framework"
  };

  private static Server local;
  private static Server off;

  @BeforeAll
  static void start() {
    local = new Server(Pages.class, "vardump.error-page=local", WITH_TRACES[0], WITH_TRACES[1]);
    off =
        new Server(
            Pages.class,
            "vardump.enabled=false",
            "vardump.error-page=always",
            WITH_TRACES[0],
            WITH_TRACES[1]);
  }

  @AfterAll
  static void stop() {
    local.close();
    off.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/page/fm-large",
        "/page/th-large",
        "/later/fm-large",
        "/later/th-large",
        "/page/th-decorated-mistake"
      })
  void aPageThatFailsAtItsLastLineIsReplacedAndLoggedOnce(String path, CapturedOutput log)
      throws Exception {
    int before = log.length();
    Answer answer = local.get(path, HTML);
    assertThat(answer.status()).isEqualTo(500);
    assertThat(answer.body()).startsWith("<!DOCTYPE html>").doesNotContain("Row 1<", "hunter2");
    assertThat(Jsoup.parse(answer.body()).select("h1").text()).isEqualTo(SENTENCE);
    assertThat(Jsoup.parse(answer.body()).select(".failed th").text()).isEqualTo("2");
    assertThat(log.getAll().substring(before)).containsOnlyOnce(SENTENCE).contains("\tat ");
  }

  @Test
  void thePageHasAPolicyOfItsOwnAndKeepsTheOtherHeaders() throws Exception {
    assertThat(local.get("/page/th-small", HTML).headers())
        .containsOnlyOnce("Content-Security-Policy")
        .contains("default-src 'none'; style-src 'sha256-", "X-Frame-Options: DENY", "no-store");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      /page/fm-syntax | fm-syntax.ftlh:2 | Syntax error: Encountered "}".
      /page/th-syntax | th-syntax.html:2 | Syntax error: Malformed markup: Attribute "id" appears more than once in element
      /page/th-absent | th-absent | There is no template th-absent.
      /form/th-field | th-field.html:1 | #object has no property agee. Did you mean age?
      """)
  void otherFailuresGetWhatCanBeSaid(String path, String place, String sentence) throws Exception {
    assertThat(Jsoup.parse(local.get(path, HTML).body()).select("h1, figcaption").eachText())
        .containsExactly(sentence, place);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Host: shop.example",
        "Host: localhost.shop.example",
        "X-Forwarded-For: 127.0.0.1",
        "Forwarded: for=127.0.0.1;host=localhost",
        "X-Real-IP: 10.0.0.1",
        "Via: 1.1 proxy",
        "Accept: application/json",
        "Accept: */*",
        "Accept: text/html;q=0, */*"
      })
  void anyoneElseGetsWhatTheyGotBeforeWithNoExplanationEvenInAStackTrace(
      String header, CapturedOutput log) throws Exception {
    String[] headers =
        header.startsWith("Accept") ? new String[] {header} : new String[] {header, HTML};
    for (String path : List.of("/page/fm-small", "/page/th-small")) {
      int before = log.length();
      Answer answer = local.get(path, headers);
      assertThat(answer.body()).doesNotContain("Did you mean", "Mira");
      assertThat(log.getAll().substring(before)).containsOnlyOnce(SENTENCE);
      Answer without = off.get(path, headers);
      assertThat(answer.status()).isEqualTo(without.status());
      assertThat(answer.body().contains("nmae")).isEqualTo(without.body().contains("nmae"));
    }
  }

  @Test
  void withoutDevToolsNoOneGetsThePageUnlessThePropertySaysSo() throws Exception {
    try (Server always = new Server(Pages.class, "vardump.error-page=always");
        Server unset = new Server(Pages.class)) {
      for (Server server : List.of(unset, off)) {
        assertThat(server.get("/page/th-small", HTML).body())
            .contains("Whitelabel")
            .doesNotContain("Did you mean");
      }
      for (Server server : List.of(always, unset, off)) {
        assertThat(server.get("/broken", HTML).body()).contains("Whitelabel");
        assertThat(server.get("/printing", HTML).body()).isEqualTo("<p>Hello</p>");
      }
      assertThat(always.get("/page/th-small", HTML, "Host: shop.example").text())
          .contains(SENTENCE)
          .doesNotContain("DispatcherServlet");
      assertThat(local.get("/page/th-small", HTML).text()).contains("DispatcherServlet");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/page/fm-fine", "/page/th-fine", "/later/th-fine", "/json", "/stream"})
  void whatWorksIsUntouched(String path) throws Exception {
    Answer answer = local.get(path, HTML);
    assertThat(answer.status()).isEqualTo(200);
    assertThat(answer).isEqualTo(off.get(path, HTML));
  }

  @Test
  void markupInTheRequestIsText() throws Exception {
    Answer answer = local.get("/page/th-small?%3Cimg%20src=x%3E=%3Cscript%3E1%3C/script%3E", HTML);
    assertThat(Jsoup.parse(answer.body()).select("body script, img")).isEmpty();
    assertThat(answer.text()).contains("<script>1</script>");
  }

  @ParameterizedTest
  @CsvSource({"X-Any: 1, 1", "HX-Request: true, 2", "Turbo-Frame: cart, 2"})
  void forHtmxAndTurboEachDumpBringsTheStylesheet(String header, int styles) throws Exception {
    for (String path : List.of("/page/fm-twice", "/page/th-twice")) {
      assertThat(Jsoup.parse(local.get(path, header).body()).select("style")).hasSize(styles);
    }
  }
}
