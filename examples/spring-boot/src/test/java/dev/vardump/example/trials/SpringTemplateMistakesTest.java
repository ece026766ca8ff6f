package dev.vardump.example.trials;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;

/** Mistakes with Spring's own macros, forms, messages and template folders. */
class SpringTemplateMistakesTest {
  public static final class Login {
    private String user = "";
    private String password = "";

    public String getUser() {
      return user;
    }

    public void setUser(String user) {
      this.user = user;
    }

    public String getPassword() {
      return password;
    }

    public void setPassword(String password) {
      this.password = password;
    }
  }

  @Controller
  @EnableAutoConfiguration
  static class Forms {
    @GetMapping("/{view}")
    String show(
        @PathVariable("view") String view,
        @ModelAttribute("login") Login login,
        BindingResult errors) {
      return view;
    }
  }

  private static Server server;

  @BeforeAll
  static void start() {
    server =
        new Server(
            Forms.class,
            "vardump.error-page=always",
            "logging.level.dev.vardump=off",
            "spring.freemarker.prefer-file-system-access=false",
            "spring.messages.basename=trials/shop");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static String page(String view) throws IOException {
    return server.get("/" + view + "?user=mira&password=zq7", Server.HTML).text();
  }

  @Test
  void anErrorInSpringsMacroPointsAtTheCallAndItsVariables() throws IOException {
    assertThat(page("fm-message"))
        .contains(
            "There is no message shop.titel for the locale",
            "Did you mean shop.title?",
            "fm-message.ftlh:2",
            "<@spring.message \"shop.titel\"/>",
            "row = 7",
            "spring = namespace <spring.ftl, ")
        .doesNotContain("<#macro", "macro formInput");
  }

  @Test
  void aMisspeltFormFieldOrTemplateGetsASuggestion() throws IOException {
    assertThat(page("fm-form-field")).contains("login has no property usr. Did you mean user?");
    assertThat(page("fm-include")).contains("Did you mean fm-include.ftlh?");
    assertThat(page("th-feild")).contains("There is no template th-feild. Did you mean th-field?");
  }

  @Test
  void aShortPasswordInSpringsMacroVariablesIsMasked() throws IOException {
    assertThat(page("fm-password"))
        .contains("spring.stringStatusValue = \"mira\"", "\"stringStatusValue\" => <redacted>")
        .contains("copy = <redacted>", "spring.status.value = <redacted>")
        .doesNotContain("zq7");
    assertThat(page("fm-password-mistake")).contains("to number").doesNotContain("zq7");
  }
}
