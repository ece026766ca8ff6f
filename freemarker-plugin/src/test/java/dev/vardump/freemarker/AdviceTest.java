package dev.vardump.freemarker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.vardump.template.error.ResourceFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an explanation advises, and that it gives no secret away. */
class AdviceTest {
  private final Templates templates = new Templates();

  @BeforeEach
  void setUp() {
    DumpDirective.explainErrors(templates.configuration);
    Accounts.Account account = new Accounts.Account("hunter2");
    templates
        .with("account", account)
        .with("found", Optional.of(account))
        .with("flag", true)
        .file("parts/header.txt", "");
  }

  private String explain(String source) {
    return ExplainErrorsTest.explanationIn(catchThrowable(() -> templates.text(source)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ${account.discount(account.name, 5)} | account.discount cannot be called with the arguments (String, number). | Available: discount(Account
          ${account.discount(account.name?trim)} | account.discount cannot be called with the arguments (string). | , int
          ${account.rank(1 + 1)} | account.rank cannot be called with the arguments (number). | Available: rank(Account
          ${account.rank()} | account.rank cannot be called with no arguments. | takes 1 argument
          ${account.rnak(account)} | account has no method rnak(). Did you mean rank()? | It has: apiKey
          ${found.name} | found is an Optional, which has no property name. Did you mean found.get().name? | found.get() has: apiKey
          ${found.nmae} | found is an Optional, which has no property nmae. Did you mean found.get().name? | found = Optional {
          ${found.get().nmae} | found.get() has no property nmae. Did you mean name? | found.get() = Account {
          ${account.referrer.nmae} | account.referrer is an empty Optional, which has no property nmae. | Check account.referrer.isPresent() first, and then use account.referrer.get().name.
          <#assign a = 1>${b} | There is no variable b. | a = 1
          ${flag} | Can't convert boolean to string automatically | then use "?c", like ${myBool?c}
          <#include "parts/haeder.txt"> | There is no template parts/haeder.txt. Did you mean parts/header.txt? | TemplateLoader
          <#include "header.txt"> | There is no template header.txt. Did you mean parts/header.txt? | TemplateLoader
          <#include "parts/footer.txt"> | There is no template parts/footer.txt. | FreeMarker says
          """)
  void theAdviceFitsTheMistake(String source, String sentence, String detail) {
    String explanation = explain(source);
    assertThat(explanation).contains("\n\n" + sentence, detail);
    assertThat(explanation.contains("Did you mean")).isEqualTo(sentence.contains("Did you mean"));
  }

  @Test
  void aWrongCallOfAMacroIsBlamedOnTheCall() {
    templates.file("lib.txt", "<#macro card title>${title}</#macro>");
    assertThat(explain("<#import 'lib.txt' as lib>\n<#list [7] as row><@lib.card/></#list>"))
        .startsWith("page.txt:2, calling the macro card of lib.txt\n")
        .contains("required parameter \"title\"", "row = 7");
  }

  @Test
  void aTemplateInAFolderOrJarIsSuggested(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("page.txt"), "<#include 'pgae.txt'>");
    templates.configuration.setDirectoryForTemplateLoading(folder.toFile());
    assertThat(explain("")).contains("There is no template pgae.txt. Did you mean page.txt?");
    assertThat(ResourceFiles.list("classpath:/freemarker/cache/")).contains("TemplateLoader.class");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "${account.password?number}",
        "${account.password?upper_case?number}",
        "${account.apiKey?number}",
        "${account.login}",
        "${account?number}",
        "${found.get().login}"
      })
  void aSecretOfAnyLengthIsNotQuotedFromTheFailingExpression(String source) {
    for (String password : List.of("zq7", "zq7-long-enough")) {
      Accounts.Account account = new Accounts.Account(password);
      templates.with("account", account).with("found", Optional.of(account));
      assertThat(explain(source)).doesNotContainIgnoringCase("zq7").doesNotContain("computed");
    }
  }

  @Test
  void aCopyOfASecretIsMaskedThroughoutAnExplanationOrTag() throws Exception {
    templates.with("typed", "hunter2").with("url", "/login?as=hunter2");
    assertThat(explain("<#-- try hunter2 -->\n${typed?number}"))
        .contains("try <redacted>", "number: \"<redacted>\"", "url = \"/login?as=<redacted>\"")
        .doesNotContain("hunter2");
    assertThat(templates.text("<@dump typed, account.password/> <@dump account.login/>"))
        .contains("refused <redacted> for Mira")
        .doesNotContain("hunter2");
  }

  @Test
  void aShortPasswordDoesNotGarbleTheAdvice() {
    templates.with("account", new Accounts.Account("name"));
    assertThat(explain("${account.nmae}")).contains("no property nmae. Did you mean name?");
  }

  @Test
  void sourceThatOnlyNamesASecretIsQuotedAsItIs() {
    String line =
        "<input name=\"password\" value=\"${account.password}\"> Password: <a href=\"/a?token=${nothing}\">";
    assertThat(explain(line)).contains("> 1 | " + line + "\n");
  }
}
