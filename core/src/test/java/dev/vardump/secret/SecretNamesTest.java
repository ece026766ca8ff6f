package dev.vardump.secret;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.Dumper;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecretNamesTest {
  private static final Dumper DUMPER = Dumper.defaults();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "authorizationHeader",
        "authorizationHeaderValue",
        "authHeader",
        "AUTH_HEADER_VALUE",
        "cookieHeader",
        "tokenString",
        "accessTokenStr",
        "passwordText",
        "passwordPlainText",
        "passwordCharArray",
        "passwordEncrypted",
        "hmacKey",
        "HMAC_KEY",
        "hmacKeyBytes",
        "aes256Key",
        "sharedKey",
        "AccountKey",
        "secretString",
        "SecretBinary",
        "secretB64",
        "privateKeyData",
        "credentialsJson"
      })
  void aSecretInAnotherFormIsMasked(String name) {
    assertThat(DUMPER.text(Map.of(name, "x")))
        .isEqualTo("Map(1) { \"" + name + "\" => <redacted> }");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "header",
        "acceptHeader",
        "authorizationHeaderName",
        "auth",
        "keyString",
        "plainText",
        "hmacKeyId",
        "publicKeyData",
        "tokenType"
      })
  void aFormOfSomethingElseIsNot(String name) {
    assertThat(DUMPER.text(Map.of(name, "x"))).isEqualTo("Map(1) { \"" + name + "\" => \"x\" }");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DB_PASSWORD_PROD",
        "apiKeyLive",
        "storepass",
        "keyPass",
        "client.secret.staging",
        "password2ndTry",
        "passwordsByUser"
      })
  void aTermAnywhereInANameMasksText(String name) {
    assertThat(SecretNames.of(name).masks("x")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "className",
        "secretary",
        "passwordPolicy",
        "PASSWORD_MIN_LENGTH",
        "DB_PASSWORD_FILE_PROD",
        "secretName",
        "apiKeyExpiry",
        "tokenStream",
        "cookieJar",
        "Forgot your password again today?"
      })
  void aNameThatDescribesOrOnlyMentionsASecretMasksNothing(String name) {
    assertThat(SecretNames.of(name)).isEqualTo(Secrecy.NONE);
  }

  @Test
  void anExpressionIsMaskedByWhatItReturns() {
    assertThat(ExpressionNames.ofLabel("names.indexOf(\"password\")").masks(2)).isFalse();
    assertThat(ExpressionNames.ofLabel("passwordReset.email()").masks("x")).isFalse();
    assertThat(ExpressionNames.ofLabel("card.get(\"cvv\")").masks(123)).isTrue();
    assertThat(ExpressionNames.ofLabel("env.get(\"DB_PASSWORD_PROD\")").masks("x")).isTrue();
    assertThat(ExpressionNames.ofLabel("config.apiKeyLive()").masks("x")).isTrue();
  }

  record Token(String text) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tokens",
        "currentToken",
        "nextToken",
        "previous_token",
        "reusableToken",
        "inputTokens",
        "MAX_OUTPUT_TOKENS",
        "totalTokens"
      })
  void aParsersOrModelsTokenHidesOnlyTextAsLongAsAKey(String name) {
    List<Object> values = List.of(4096, new Token("if"), "eleven char", "twelve chars");
    assertThat(values.stream().map(value -> DUMPER.text(Map.of(name, value)).split(" => ", -1)[1]))
        .containsExactly("4096 }", "Token { text: \"if\" } }", "\"eleven char\" }", "<redacted> }");
    assertThat(DUMPER.text(Map.of(name, values))).contains("eleven").doesNotContain("twelve");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "token",
        "resetToken",
        "csrfToken",
        "accessTokens",
        "currentAccessToken",
        "nextPageToken",
        "lastTokenHash"
      })
  void everyOtherTokenStaysMasked(String name) {
    assertThat(DUMPER.text(Map.of(name, "x")))
        .isEqualTo("Map(1) { \"" + name + "\" => <redacted> }");
  }

  @Test
  void theSameHoldsInLabelsAndUrls() {
    assertThat(Stream.of("lexer.tokens", "lexer.getTokens()", "tokens.get(0)", "lexer.nextToken()"))
        .allMatch(label -> ExpressionNames.ofLabel(label) == Secrecy.LONG_TEXT);
    assertThat(DUMPER.text("/chat?max_tokens=100&next_token=AAMA-EFRSURBSGhK"))
        .isEqualTo("\"/chat?max_tokens=100&next_token=<redacted>\"");
  }

  @Test
  void aNameInRedactKeysIsNotLoosened() {
    assertThat(DUMPER.with("redact_keys", "maxTokens").text(Map.of("maxTokens", 1)))
        .isEqualTo("Map(1) { \"maxTokens\" => <redacted> }");
  }
}
