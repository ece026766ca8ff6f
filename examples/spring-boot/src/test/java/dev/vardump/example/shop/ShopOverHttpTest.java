package dev.vardump.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.thymeleaf.context.ILazyContextVariable;

class ShopOverHttpTest {
  private static final HttpClient CLIENT = HttpClient.newHttpClient();
  private static final String LOADED_ORDER =
      """
      order = Purchase { id: 1042L, customer: Customer { id: 1L, name: "Mira Osei", \
      password: <redacted> }, lines: ArrayList(2) [ \
      [0] Line { id: 1L, sku: "TEA-250", quantity: 2, price: BigDecimal 19.90, order: <cycle: order> }, \
      [1] Line { id: 2L, sku: "MUG-12", quantity: 1, price: BigDecimal 5.00, order: <cycle: order> } ] }""";

  private static ConfigurableApplicationContext shop;

  /** Gives a request that asks for them a session and a lazy variable. */
  static final class Visits implements Filter {
    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
        throws IOException, ServletException {
      if (request.getParameter("visit") != null) {
        ((HttpServletRequest) request).getSession().setAttribute("basket", "tea");
        request.setAttribute("stock", (ILazyContextVariable<Integer>) () -> 12);
      }
      chain.doFilter(request, response);
    }
  }

  private static ConfigurableApplicationContext start(String enabled) {
    return SpringApplication.run(
        new Class<?>[] {ShopApplication.class, Visits.class},
        new String[] {
          "--server.port=0",
          "--spring.main.banner-mode=off",
          "--logging.level.root=warn",
          "--logging.level.dev.vardump=off",
          "--logging.level.freemarker=off",
          "--logging.level.org.thymeleaf=off",
          "--vardump.enabled=" + enabled
        });
  }

  @BeforeAll
  static void startTheShop() {
    shop = start("true");
  }

  @AfterAll
  static void stopTheShop() {
    shop.close();
  }

  private static HttpResponse<String> get(ConfigurableApplicationContext from, String path)
      throws Exception {
    String port = from.getEnvironment().getProperty("local.server.port");
    HttpResponse<String> response =
        CLIENT.send(
            HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path)).build(),
            HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).isEqualTo(200);
    return response;
  }

  private static Document page(String path) throws Exception {
    return Jsoup.parse(get(shop, path).body());
  }

  /** A line for each title and variable. How many attributes Spring keeps is its own affair. */
  private static String scopeOf(String path) throws Exception {
    return String.join("\n", page(path).select("#scope .vardump > div").eachText())
        .replaceAll("<\\d+ more", "<N more");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/freemarker", "/thymeleaf"})
  void aDumpLoadsNoLazyAssociation(String path) throws Exception {
    assertThat(page(path).select("#before").text())
        .isEqualTo(
            "order = Purchase { id: 1042L, customer: Customer { <not loaded>, id: 1L },"
                + " lines: List <not loaded> } properties in a template Purchase <fields that you cannot use: id>");
  }

  @Test
  void freeMarkersScopeShowsTheModelAndNamesTheFrameworksObjects() throws Exception {
    assertThat(scopeOf("/freemarker"))
        .isEqualTo(
            """
        data model
        engine = "freemarker"
        %s
        framework
        Application = ServletContextHashModel
        JspTaglibs = TaglibFactory
        Request = HttpRequestHashModel
        RequestParameters = HttpRequestParametersHashModel
        Session = HttpSessionHashModel
        springMacroRequestContext = RequestContext
        ... = <N more, for the framework's own use>
        properties in a template
        Purchase <fields that you cannot use: id>
        Customer <fields that you cannot use: id, password>
        Line <fields that you cannot use: id, quantity, price, order>"""
                .formatted(LOADED_ORDER));
  }

  @Test
  void thymeleafsScopeShowsTheModelAndTheRequest() throws Exception {
    assertThat(scopeOf("/thymeleaf?visit=1&access_token=abc"))
        .isEqualTo(
            """
        variables
        engine = "thymeleaf"
        %s
        stock = <lazy, not loaded>
        request
        param = ParameterMap(2) { "visit" => String[1] [ "1" ], "access_token" => <redacted> }
        session = Map(1) { "basket" => "tea" }
        framework
        springMacroRequestContext = RequestContext
        springRequestContext = RequestContext
        thymeleafRequestContext = SpringWebMvcThymeleafRequestContext
        ... = <N more, for the framework's own use>
        properties in a template
        Purchase <fields that you cannot use: id>
        Customer <fields that you cannot use: id, password>
        Line <fields that you cannot use: id, quantity, price, order>"""
                .formatted(LOADED_ORDER));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/freemarker", "/thymeleaf"})
  void listingTheScopeCreatesNoSession(String path) throws Exception {
    assertThat(get(shop, path).headers().allValues("Set-Cookie")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/freemarker", "/thymeleaf"})
  void optionsComeFromTheApplicationsProperties(String path) throws Exception {
    assertThat(page(path).select("#scope .vardump").first().classNames()).contains("vd-solarized");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/freemarker/mistake", "/thymeleaf/mistake"})
  void aMistakeExplainsItselfAndLoadsNothing(String path) throws Exception {
    URI page =
        URI.create(
            "http://127.0.0.1:" + shop.getEnvironment().getProperty("local.server.port") + path);
    HttpResponse<String> response =
        CLIENT.send(
            HttpRequest.newBuilder(page).header("Accept", "text/html").build(),
            HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).isEqualTo(500);
    assertThat(Jsoup.parse(response.body()).text())
        .contains(
            "order has no property custmer. Did you mean customer?",
            "customer: Customer { <not loaded>",
            "line = Line {");
  }

  @Test
  void theStylesheetIsServedForPagesThatLinkIt() throws Exception {
    assertThat(get(shop, "/vardump/vardump.css").body())
        .isEqualTo(page("/thymeleaf").select("style").first().data());
  }

  @Test
  void switchedOffThePagesWorkAndShowNoDump() throws Exception {
    try (ConfigurableApplicationContext production = start("false")) {
      for (String path : new String[] {"/freemarker", "/thymeleaf"}) {
        Document page = Jsoup.parse(get(production, path).body());
        assertThat(page.select("section"))
            .hasSize(2)
            .allMatch(section -> section.childNodeSize() == 0);
        assertThat(page.select("p").text()).isEqualTo("Mira Osei bought TEA-250, MUG-12.");
      }
    }
  }
}
