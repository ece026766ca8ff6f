package dev.vardump.thymeleaf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.vardump.Dumper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templateresolver.FileTemplateResolver;

/** What an explanation advises under OGNL and SpEL, and that it gives no secret away. */
class AdviceTest {
  private static final Logger LOG = Logger.getLogger("dev.vardump");

  private final List<String> logged = new ArrayList<>();
  private final TemplateEngine plain = new TemplateEngine();
  private final SpringTemplateEngine spring = new SpringTemplateEngine();
  private final List<Templates> engines =
      List.of(new Templates(plain, Dumper.defaults()), new Templates(spring, Dumper.defaults()));

  @BeforeEach
  void setUp() {
    LOG.setFilter(entry -> !logged.add(entry.getMessage()));
    for (Templates templates : engines) {
      DumpDialect.explainErrors(templates.engine);
      withAccount(templates, "hunter2").file("parts.html", "<p th:fragment='header(a)'></p>");
    }
  }

  @AfterEach
  void stopListening() {
    LOG.setFilter(null);
  }

  private static Templates withAccount(Templates templates, String password) {
    Accounts.Account account = new Accounts.Account(password);
    return templates
        .with("account", account)
        .with("found", Optional.of(account))
        .with("all", new ArrayList<>(List.of(account)));
  }

  private static String explain(Templates templates, String source) {
    return ExplainErrorsTest.explanationIn(catchThrowable(() -> templates.html(source)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [[${account.discount(account.name.trim(), 5, 6)}]] | account.discount cannot be called with the arguments (String, Integer, Integer). | Available: discount(Account
          [[${account.rank()}]] | account.rank cannot be called with no arguments. | Available: rank(Account
          [[${#strings.trim('a', 'b c')}]] | #strings.trim cannot be called with the arguments ( | Available: trim(Object
          [[${#strings.toUppercase(account.name)}]] | #strings has no method toUppercase(). Did you mean toUpperCase()? | Thymeleaf says
          [[${account.rank}]] | account.rank is a method, not a property. | Available: rank(Account
          [[${found.name}]] | found is an Optional, which has no property name. Did you mean found.get().name? | found.get() has: apiKey
          [[${found.getName()}]] | found is an Optional, which has no method getName(). Did you mean found.get().getName()? | found = Optional {
          [[${account.referrer.nmae}]] | account.referrer is an empty Optional, which has no property nmae. | Check account.referrer.isPresent() first, and then use account.referrer.get().name.
          [[${all.name}]] | all is a collection, which has no property name. | Its items have one.
          <p th:insert="~{parts.html :: haeder(1)}"/> | There is no fragment haeder in parts.html. Did you mean header? | It has: header
          <p th:fragment="row"/><p th:insert="~{:: rwo}"/> | There is no fragment rwo in page.html. Did you mean row? | It has: row
          """)
  void theAdviceFitsTheMistake(String source, String sentence, String detail) {
    for (Templates templates : engines) {
      String explanation = explain(templates, source);
      assertThat(explanation).contains("\n\n" + sentence, detail);
      assertThat(explanation.contains("Did you mean")).isEqualTo(sentence.contains("Did you mean"));
    }
  }

  @Test
  void anArgumentThatSpelCannotConvertGetsTheSignaturesToo() {
    assertThat(explain(engines.get(1), "[[${account.discount(account, account.name)}]]"))
        .contains(
            "account.discount cannot be called with the arguments (Account, String).",
            "Available: discount(Account",
            "For input string: \"Mira\"");
  }

  @Test
  void aTemplateAndAMessageBesideItAreSuggested(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("order.html"), "[[#{titel}]]<p th:insert='~{ordre}'/>");
    Files.writeString(folder.resolve("order.properties"), "title=Order");
    FileTemplateResolver resolver = new FileTemplateResolver();
    resolver.setPrefix(folder + "/");
    resolver.setSuffix(".html");
    plain.setTemplateResolver(resolver);

    Throwable thrown = catchThrowable(() -> plain.process("order", new Context(Locale.ENGLISH)));

    assertThat(ExplainErrorsTest.explanationIn(thrown))
        .contains("There is no template ordre.html. Did you mean order.html?");
    assertThat(logged)
        .containsExactly(
            "order.html:1: There is no message titel for the locale en. Did you mean title?");
  }

  @Test
  void aMissingMessageIsLoggedOnceAndRendersAsBefore() {
    ResourceBundleMessageSource messages = new ResourceBundleMessageSource();
    messages.setBasename("bundles.shop");
    spring.setMessageSource(messages);
    String source =
        "[[#{shop.title}]] [[${#messages.msgOrNull('optional')}]]\n[[#{shop.titel}]] [[#{shop.titel}]]";
    for (int rendering = 0; rendering < 2; rendering++) {
      assertThat(engines.get(1).html(source)).isEqualTo("Tea \n??shop.titel_?? ??shop.titel_??");
    }
    assertThat(logged)
        .containsExactly("page.html:2: There is no message shop.titel. Did you mean shop.title?");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "${account.password} * 2",
        "${account.password.toUpperCase()} * 2",
        "${account.apiKey} * 2",
        "${account.login}",
        "${account.discount(account, account.apiKey)}",
        "${account} * 2",
        "${account.rank(account.password)}"
      })
  void aSecretOfAnyLengthIsNotQuotedFromTheFailingExpression(String expression) {
    for (Templates templates : engines) {
      for (String password : List.of("zq7", "zq7-long-enough")) {
        assertThat(explain(withAccount(templates, password), "<p th:text=\"" + expression + "\"/>"))
            .doesNotContainIgnoringCase("zq7")
            .doesNotContain("computed");
      }
    }
  }

  @Test
  void aCopyOfASecretIsMaskedThroughoutAnExplanationOrTag() {
    for (Templates templates : engines) {
      templates.with("typed", "hunter2");
      assertThat(explain(templates, "<!-- try hunter2 -->\n<p th:text='${typed} * 2'/>"))
          .contains("try <redacted>", "operands are \"<redacted>\"")
          .doesNotContain("hunter2");
      assertThat(
              templates.shown(
                  "<p th:dump='${typed}, ${account.password}'/><p th:dump='${account.login}'/>"))
          .contains("refused <redacted> for Mira")
          .doesNotContain("hunter2");
    }
  }

  @Test
  void sourceThatOnlyNamesASecretIsQuotedAsItIs() {
    String line = "<a th:href=\"@{/reset(token=${account.nmae})}\" th:with=\"password=${found}\"/>";
    assertThat(explain(engines.get(1), line)).contains("> 1 | " + line + "\n");
  }
}
