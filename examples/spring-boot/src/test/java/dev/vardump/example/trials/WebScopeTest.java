package dev.vardump.example.trials;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.thymeleaf.spring6.context.webflux.ReactiveDataDriverContextVariable;
import reactor.core.publisher.Flux;

/** What a dump shows of a real container, a layout and a reactive page. */
@ExtendWith(OutputCaptureExtension.class)
class WebScopeTest {
  private static Server tomcat;

  @Controller
  @EnableAutoConfiguration
  static class ReactivePages {
    @GetMapping("/{view}")
    String page(@PathVariable("view") String view, Model model) {
      model.addAttribute("user", new Pages.User());
      if (view.startsWith("th-driven")) {
        model.addAttribute("rows", new ReactiveDataDriverContextVariable(Flux.just("a", "b"), 1));
      }
      return view;
    }
  }

  @BeforeAll
  static void start() {
    tomcat = new Server(Pages.class);
  }

  @AfterAll
  static void stop() {
    tomcat.close();
  }

  /** How many attributes a framework keeps is its own affair. */
  private static String shown(Server server, String path) throws Exception {
    return server.get(path).text().replaceAll("<\\d+ more", "<N more");
  }

  @Test
  void tomcatsApplicationIsAFewLinesWithNoSessionId() throws Exception {
    String cookie = tomcat.get("/form/th-scope").headers();
    assertThat(cookie).contains("JSESSIONID=");
    assertThat(shown(tomcat, "/page/th-application"))
        .isEqualTo(
            "application = Map(2) { \"opened\" => 1999, \"...\" => <N more, for the framework's own use> }");
  }

  @Test
  void underALayoutTheScopeIsThePagesVariables() throws Exception {
    assertThat(shown(tomcat, "/page/th-decorated"))
        .isEqualTo(
            """
        variables
          user = User { name: "Mira", password: <redacted> }
          view = "th-decorated"
        framework
          springMacroRequestContext = RequestContext
          springRequestContext = RequestContext
          thymeleafRequestContext = SpringWebMvcThymeleafRequestContext
          ... = <N more, for the framework's own use>""");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/form/fm-scope", "/form/th-scope"})
  void aFormsBindingErrorsAreListedIfItHasAny(String path) throws Exception {
    assertThat(shown(tomcat, path + "?age=x"))
        .containsSubsequence("binding errors\n  form = ", "field: \"age\"", "rejectedValue: \"x\"");
    assertThat(shown(tomcat, path + "?age=7")).doesNotContain("binding errors");
  }

  @Test
  void freeMarkerListsTheAttributesThatItsModelReaches() throws Exception {
    assertThat(shown(tomcat, "/form/fm-scope?age=7"))
        .startsWith(
            """
        data model
          form = Form { age: 7 }
          view = "fm-scope"
        request attributes
          trace = "t-1"
        session attributes
          basket = "tea"
        framework
        """);
  }

  @Test
  void freeMarkersRequestLeavesOutWhatSpringKeepsInIt() throws Exception {
    assertThat(shown(tomcat, "/form/fm-request?age=7"))
        .contains("\"trace\" => \"t-1\"", "<N more, for the framework's own use>")
        .doesNotContain("org.springframework");
  }

  @Test
  void underFreeMarkersOwnServletTheAttributesAreAllThereIs() throws Exception {
    assertThat(shown(tomcat, "/fm-scope.ftlh"))
        .startsWith(
            """
        request attributes
          user = User { name: "Mira", password: <redacted> }
        """);
  }

  @Test
  void underWebFluxADataDriverIsOneLineAndAnErrorIsLogged(CapturedOutput log) throws Exception {
    try (Server reactive =
        new Server(ReactivePages.class, "spring.main.web-application-type=reactive")) {
      assertThat(shown(reactive, "/th-driven"))
          .contains(
              """
          variables
            rows = data driver <a stream, not read>
            user = User { name: "Mira", password: <redacted> }
            view = "th-driven"
          framework
          """)
          .hasSizeLessThan(600);
      for (String view : List.of("th-small", "fm-small", "th-driven-mistake")) {
        int before = log.length();
        assertThat(reactive.get("/" + view).body()).doesNotContain("Did you mean");
        assertThat(log.getAll().substring(before))
            .contains(view)
            .containsOnlyOnce("user has no property nmae. Did you mean name?");
      }
    }
  }
}
