package dev.vardump.example.trials;

import static dev.vardump.example.trials.Server.HTML;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.http.MediaType.TEXT_HTML;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import dev.vardump.example.trials.Server.Answer;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;

/** Tests the exception page and the panel over HTTP, beside the same application without them. */
@ExtendWith(OutputCaptureExtension.class)
class ExceptionPageTest {
  private static final String PANEL = "(?s)<aside id=\"vardump-panel\".*</aside>";

  private static Server on;
  private static Server off;

  @BeforeAll
  static void start() {
    on =
        new Server(
            Checkout.class,
            "vardump.error-page=local",
            "vardump.redact-keys=iban",
            "vardump.editor=idea",
            "logging.level.org.apache.catalina.core.ContainerBase=error");
    off = new Server(Checkout.class, "vardump.enabled=false");
  }

  @AfterAll
  static void stop() {
    on.close();
    off.close();
  }

  private static String withoutTime(Answer answer) {
    return (answer.headers() + answer.body())
        .replaceAll("\"timestamp\":\"[^\"]*\"|<div id='created'>.*?</div>|localhost:\\d+", "");
  }

  @Test
  void thePageLeadsWithTheRootCauseAndTheUsersLine(CapturedOutput log) throws Exception {
    Answer answer = on.get("/buy/TEA?size=large", HTML);
    assertThat(answer.status()).isEqualTo(500);
    assertThat(answer.select("h1, header .message")).containsExactly("OutOfStock", "No TEA left");
    assertThat(answer.select(".failed td"))
        .startsWith("throw new OutOfStock(sku);", "reserve(sku);");
    assertThat(answer.select("h2"))
        .containsExactly(
            "Exception's fields", "Wrapped by", "Printed with Dump.p", "Called from", "Request");
    assertThat(answer.text())
        .containsSubsequence(
            "e = OutOfStock { sku: \"TEA\" }",
            "IllegalStateException: Could not place the order",
            "cart = Cart { owner: \"Zoë\", iban: <redacted>",
            "/buy/TEA",
            "Checkout.buy(String)",
            "\"size\" => \"large\"");
    assertThat(answer.select(".trace .user")).isNotEmpty().allMatch(at -> at.contains("Checkout."));
    assertThat(Jsoup.parse(answer.body()).select("figcaption a").attr("href"))
        .matches("idea://open\\?file=.*/trials/Checkout.java&line=\\d+");
    assertThat(answer.headers()).doesNotContain("Set-Cookie");
    assertThat(log.getAll()).containsOnlyOnce("Checkout$OutOfStock: No TEA left");
  }

  @Test
  void anAsynchronousFailureShowsWhatWasPrintedBeforeIt() throws Exception {
    Answer answer = on.get("/buy-later", HTML);
    assertThat(answer.select("header .message")).containsExactly("No MUG left");
    assertThat(answer.text()).contains("cart = Cart");
  }

  @Test
  void aStackOverflowShowsItsLineOnce() throws Exception {
    Answer answer = on.get("/overflow", HTML);
    assertThat(answer.select("h1, .failed td"))
        .containsExactly("StackOverflowError", "return overflow() + \"!\";");
  }

  @Test
  void theRequestsSecretsAreMaskedWhereverTheyAreCopied() throws Exception {
    Answer answer =
        on.post(
            "/login?api_key=k3y-in-the-query",
            "user=mira&password=open%20sesame",
            HTML,
            "Authorization: Bearer eyJhbGciOi.payload",
            "Cookie: remember=c00kie-value-123; lang=en",
            "Referer: http://localhost/form?q=k3y-in-the-query");
    assertThat(answer.select("header .message"))
        .containsExactly("Refused <redacted> <redacted> <redacted> <redacted>");
    String sessionId = answer.headers().replaceFirst("(?s).*JSESSIONID=(\\w+).*", "$1");
    assertThat(answer.body())
        .doesNotContain("sesame", "eyJhbGciOi", "c00kie", "k3y-in", "sk-live", sessionId);
    assertThat(answer.text()).contains("\"user\" => \"mira\"", "\"basket\" => \"tea\"", "\"lang\"");
  }

  @Test
  void aShortPasswordIsMaskedInTheMessage() throws Exception {
    Answer answer =
        on.post("/login", "password=pw1", HTML, "Authorization: Bearer abcdefgh", "Cookie: a=b");
    assertThat(answer.select("header .message").get(0))
        .startsWith("Refused <redacted> <redacted> b");
  }

  @Test
  void markupInTheRequestIsText() throws Exception {
    Answer answer = on.get("/buy/%3Cimg%20src=x%3E?%3Cimg%3E=1", HTML, "X-Note: <img src=x>");
    assertThat(answer.body()).doesNotContain("<img");
    assertThat(answer.text()).contains("No <img src=x> left");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/throw/handled", "/throw/mapped", "/throw/status", "/absent"})
  void whatTheApplicationHandlesKeepsItsStatusAndResponse(String path) throws Exception {
    Answer answer = on.get(path, HTML);
    Answer expected = off.get(path, HTML);
    assertThat(answer.status()).isEqualTo(expected.status());
    assertThat(withoutTime(new Answer(0, "", answer.body().replaceAll(PANEL, ""))))
        .isEqualTo(withoutTime(new Answer(0, "", expected.body())));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Host: shop.example",
        "X-Forwarded-For: 127.0.0.1",
        "Accept: application/json",
        "Accept: application/json, text/html;q=0.9",
        "Accept: */*"
      })
  void otherClientsSeeNoDifference(String header) throws Exception {
    String[] headers =
        header.startsWith("Accept") ? new String[] {header} : new String[] {header, HTML};
    for (String path : List.of("/buy/TEA", "/body", "/move")) {
      assertThat(withoutTime(on.get(path, headers))).isEqualTo(withoutTime(off.get(path, headers)));
    }
  }

  @Test
  void aMockMvcTestStillGetsTheException() throws Exception {
    MockMvc mvc = on.mockMvc();
    // The panel shows that these requests pass through Vardump's filter and count as local.
    assertThat(
            mvc.perform(get("/body").accept(TEXT_HTML))
                .andReturn()
                .getResponse()
                .getContentAsString())
        .contains("vardump-panel");
    assertThatThrownBy(() -> mvc.perform(get("/buy/TEA").accept(TEXT_HTML)))
        .hasRootCauseInstanceOf(Checkout.OutOfStock.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fm-small", "th-small"})
  void aTemplateErrorsPageIsMaskedAsOneOutputAndHasTheStackTrace(String view) throws Exception {
    Answer answer = on.post("/copies/" + view, "password=open-sesame", HTML);
    assertThat(answer.body()).doesNotContain("key-of-dump", "key-of-model", "open-sesame");
    assertThat(answer.text())
        .contains("fromDump = \"copy <redacted>\"", "fromForm = \"copy <redacted>\"")
        .contains("fromModel = \"copy <redacted>\"");
    assertThat(answer.select("h1").get(0)).contains("nmae");
    assertThat(answer.select(".trace").get(0)).contains("Exception", "DispatcherServlet");
  }

  static class WithOwnErrorController extends Checkout implements ErrorController {
    @GetMapping("/error")
    @ResponseBody
    String error() {
      return "Sorry";
    }
  }

  @Test
  void anApplicationsOwnErrorControllerKeepsAnswering() throws Exception {
    try (Server server = new Server(WithOwnErrorController.class, "vardump.exception-page=local")) {
      assertThat(server.get("/buy/TEA", HTML).body().replaceAll(PANEL, "")).isEqualTo("Sorry");
    }
  }

  @Nested
  class Panel {
    @ParameterizedTest
    @ValueSource(strings = {"/view/fm-fine", "/view/th-fine", "/body", "/cached", "/throw/status"})
    void isAddedToAPageAndTheDumpIsStillLogged(String path, CapturedOutput log) throws Exception {
      int before = log.getErr().length();
      Answer answer = on.get(path, HTML);
      assertThat(log.getErr().substring(before)).containsOnlyOnce("cart = Cart");
      assertThat(answer.select("body > #vardump-panel:last-child").get(0))
          .matches(
              "Dump.p: 1 dump Checkout.java:\\d+ cart = Cart . owner: \"Zoë\", iban: <redacted>.*");
      assertThat(answer.headers()).contains("no-store").doesNotContain("Set-Cookie");
    }

    @Test
    void keepsThePagesCharsetAndCorrectsItsLength() throws Exception {
      Answer answer = on.get("/body?Content-Type=text/html;charset=ISO-8859-1", HTML);
      assertThat(answer.headers())
          .contains("charset=ISO-8859-1", "Content-Length: " + answer.body().length() + "\r");
      assertThat(answer.body()).contains("Zo&#235;").endsWith("</aside></body></html>");
      assertThat(answer.body().replaceAll(PANEL, "")).isEqualTo(Checkout.PAGE);
    }

    @ParameterizedTest
    @CsvSource({
      "GET /json, X-Any: 1",
      "GET /quiet, X-Any: 1",
      "GET /flushing, X-Any: 1",
      "GET /streaming, X-Any: 1",
      "GET /body?Content-Disposition=attachment, X-Any: 1",
      "GET /body?Content-Encoding=identity, X-Any: 1",
      "GET /body?Content-Type=text/csv, X-Any: 1",
      "GET /body?Content-Type=text/html;charset=UTF-16, X-Any: 1",
      "HEAD /body, X-Any: 1",
      "GET /body, HX-Request: true",
      "GET /body, Turbo-Frame: cart"
    })
    void leavesEverythingElseAsItWas(String request, String header) throws Exception {
      Answer answer = on.send(request, "", HTML, header);
      assertThat(answer.status()).isEqualTo(200);
      assertThat(answer).isEqualTo(off.send(request, "", HTML, header));
    }

    @Test
    void showsTheFirstDumpsOfALoopAndCountsTheRest() throws Exception {
      assertThat(on.get("/loop", HTML).select(".vd-origin"))
          .hasSize(51)
          .endsWith("10 more in the log");
    }

    private static String cookieOf(Answer redirect) {
      assertThat(redirect.headers()).containsOnlyOnce("Set-Cookie").contains("HttpOnly");
      return redirect.headers().replaceFirst("(?s).*Set-(Cookie: [^;]*).*", "$1");
    }

    @Test
    void followsARedirectToTheSameBrowsersNextPageOnly() throws Exception {
      String cookie = cookieOf(on.post("/save", "password=open-sesame", HTML));
      assertThat(on.get("/quiet", HTML).body()).isEqualTo(Checkout.PAGE);
      assertThat(on.get("/quiet", HTML, cookie + "0").body()).isEqualTo(Checkout.PAGE);
      assertThat(on.get("/quiet", HTML, cookie, "Via: proxy").body()).isEqualTo(Checkout.PAGE);
      assertThat(on.get("/body?Content-Type=text/csv", HTML, cookie).body())
          .isEqualTo(Checkout.PAGE);
      assertThat(on.get("/quiet", HTML, cookie).text())
          .contains("(before the redirect)", "note = \"typed <redacted>\"");
      assertThat(on.get("/quiet", HTML, cookie).body()).isEqualTo(Checkout.PAGE);
    }

    @Test
    void followsAChainOfRedirects() throws Exception {
      String first = cookieOf(on.post("/save", "password=x", HTML));
      String second = cookieOf(on.get("/move", HTML, first));
      String quoted = second.replace("=", "=\"") + '"';
      assertThat(on.get("/quiet", HTML, quoted).text()).containsSubsequence("note =", "cart =");
    }

    @Test
    void forgetsTheOldestRedirectsThatNoBrowserFollowed() throws Exception {
      String oldest = cookieOf(on.get("/move", HTML));
      for (int i = 0; i < 16; i++) {
        on.get("/move", HTML);
      }
      assertThat(on.get("/quiet", HTML, oldest).body()).isEqualTo(Checkout.PAGE);
    }

    @Test
    void canBeTurnedOffWithoutTheExceptionPage() throws Exception {
      try (Server server =
          new Server(Checkout.class, "vardump.exception-page=always", "vardump.panel=false")) {
        assertThat(server.get("/body", HTML)).isEqualTo(off.get("/body", HTML));
        assertThat(server.get("/move", HTML)).isEqualTo(off.get("/move", HTML));
        assertThat(server.get("/buy/TEA", HTML, "Host: shop.example").text())
            .contains("No TEA left", "cart = Cart");
      }
    }
  }
}
