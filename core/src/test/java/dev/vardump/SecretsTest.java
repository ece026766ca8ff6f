package dev.vardump;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.capture.Capture;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.RootValue;
import dev.vardump.config.DumperAccess;
import dev.vardump.filter.View;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.tree.Tree;
import java.io.StringReader;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.net.URI;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings({"UnnecessaryStringBuilder", "unused"})
class SecretsTest {
  private static final Dumper DUMPER = Dumper.defaults();
  private static final String SECRET = "hunter2";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "password",
        "Password2",
        "DB_PASSWORD",
        "PGPASSWORD",
        "passwd",
        "dbPwd",
        "passphrase",
        "clientSecret",
        "secrets",
        "apiKey",
        "api_keys",
        "APIKey",
        "X-API-KEY",
        "privateKey",
        "AWS_SECRET_ACCESS_KEY",
        "secretKey",
        "credentials",
        "Authorization",
        "X-Auth-Token",
        "accessToken",
        "Set-Cookie",
        "cardNumber",
        "creditCardNumber",
        "cvv",
        "CVVs",
        "passwordHash",
        "passwordHashes",
        "tokenHash",
        "spring.datasource.password",
        "user[password]",
        "passwordConfirmation",
        "privateKeyPem",
        "clientSecretValue",
        "secretBase64"
      })
  void aSecretNameMasksAValueOfAnyType(String name) {
    assertThat(DUMPER.text(Map.of(name, List.of(1))))
        .isEqualTo("Map(1) { \"" + name + "\" => <redacted> }");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tokenCount",
        "author",
        "passed",
        "key",
        "keys",
        "monkey",
        "secretary",
        "passwordPolicy",
        "hash",
        "number",
        "cookieName",
        "PWD",
        "bypass",
        "pass",
        "sortKey",
        "value",
        "keyValue",
        "maxBytes",
        "",
        "123"
      })
  void anInnocentNameMasksNothing(String name) {
    assertThat(DUMPER.text(Map.of(name, "x"))).isEqualTo("Map(1) { \"" + name + "\" => \"x\" }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "user.getPassword()|<redacted>|<redacted>",
        "passwords.get(name)|<redacted>|7",
        "apiKey.trim()|<redacted>|7",
        "parse(token)|<redacted>|7",
        "token count|\"x\"|7",
        "user.name|\"x\"|7"
      })
  void aLabelMasksWhatItNamesAndTheTextOfWhatItOnlyTouches(
      String label, String text, String number) {
    CaptureRules rules = DumperAccess.rulesOf(DUMPER);
    Tree tree =
        Capture.of(
            List.of(new RootValue(label, "x", false), new RootValue(label, 7, false)), rules);
    assertThat(TextRenderer.render(tree, rules.settings(), null))
        .isEqualTo("%s = %s\n%s = %s".formatted(label, text, label, number));
  }

  record Token(String text) {}

  record Parser(
      List<Token> tokens,
      Optional<String> token,
      Token accessToken,
      Map<String, String> cookies,
      String password,
      boolean hasPassword) {}

  @Test
  void aBareTokenMasksOnlyTextAndNullAndBooleansStay() {
    Docs.shows(
        "docs/secrets.md",
        "names",
        DUMPER.text(
            new Parser(
                List.of(new Token("if")),
                Optional.of(SECRET),
                new Token(SECRET),
                Map.of("session", SECRET),
                null,
                true)));
  }

  @interface Secret {}

  @Retention(RetentionPolicy.RUNTIME)
  @interface Sensitive {
    String[] why() default {};
  }

  @Target({ElementType.TYPE_USE, ElementType.RECORD_COMPONENT})
  @interface Redacted {}

  static final class Patient {
    @Secret String a = SECRET;

    @Sensitive(why = {"law", "trust"})
    String b = SECRET;

    @Redacted String c = SECRET;
    String d = SECRET;
    String open = "x";

    @Secret
    String getD() {
      return d;
    }
  }

  record Visit(@Redacted String notes) {}

  record Header(String name, String value) {}

  record Login(String user, String password) {}

  @Test
  void annotatedMembersAreMaskedWhateverTheirRetention() {
    assertThat(DUMPER.text(new Patient()))
        .isEqualTo(
            "Patient { a: <redacted>, b: <redacted>, c: <redacted>, d: <redacted>, open: \"x\" }");
    assertThat(DUMPER.text(new Visit(SECRET))).isEqualTo("Visit { notes: <redacted> }");
  }

  @Test
  void keysAreMaskedWhateverTheyAreCalled() throws Exception {
    KeyPair pair = KeyPairGenerator.getInstance("EC").generateKeyPair();
    assertThat(DUMPER.text(List.of(pair.getPrivate(), new SecretKeySpec(new byte[16], "AES"))))
        .isEqualTo("List(2) [ <redacted>, <redacted> ]");
    assertThat(DUMPER.text(pair)).contains("algorithm: \"EC\"", "privateKey: <redacted>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://mira:#@shop.example/a",
        "redis://:#@cache:6379",
        "see amqp://a:#@x and ftp://b:#@y",
        "https://shop.example/?a=1&access_token=#&b=2",
        "https://shop.example/cb#id_token=#",
        "/login?password=#",
        "jdbc:sqlserver://db;user=sa;password=#;x=1",
        "jdbc:oracle:thin:scott/#@db:1521/x",
        "password=#&user=mira",
        "https://files.example/a?X-Amz-Signature=#"
      })
  void theSecretsInsideAUrlAreMasked(String url) {
    UnaryOperator<String> with = secret -> url.replaceAll("#(?!id)", secret);
    assertThat(DUMPER.text(with.apply(SECRET))).isEqualTo('"' + with.apply("<redacted>") + '"');
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://shop.example:8443/a@b?page=2",
        "https://mira@shop.example/",
        "mailto:mira@shop.example",
        "http://[::1]:80/",
        "where password=?",
        "a ? b : c"
      })
  void otherUrlsAndTextsStayWhole(String text) {
    assertThat(DUMPER.text(text)).isEqualTo('"' + text + '"');
  }

  @Test
  void aTokenInThePlaceOfAUserIsMasked() {
    assertThat(DUMPER.text("https://" + "t".repeat(40) + "@git.example/a.git"))
        .isEqualTo("\"https://<redacted>@git.example/a.git\"");
  }

  @Test
  void aValueGoesByTheNameBesideItInMapsTreesAndXmlToo() throws Exception {
    Object tree =
        new com.fasterxml.jackson.databind.ObjectMapper()
            .readTree("{\"name\": \"DB_PASSWORD\", \"value\": \"x\"}");
    Object xml =
        javax.xml.parsers.DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new org.xml.sax.InputSource(new StringReader("<entry key='password'>x</entry>")))
            .getDocumentElement();
    assertThat(
            DUMPER.text(
                List.of(
                    tree,
                    Map.of("key", "apiKey", "value", "x"),
                    Map.of("name", "port", "value", "x"),
                    xml)))
        .isEqualTo(
            """
        List(4) [
          [0] ObjectNode(2) { "name" => "DB_PASSWORD", "value" => <redacted> },
          [1] Map(2) { "key" => "apiKey", "value" => <redacted> },
          [2] Map(2) { "name" => "port", "value" => "x" },
          [3] Element <entry> { @key: "password", text: <redacted> }
        ]""");
  }

  @Test
  void anUnencodedPasswordIsMaskedWhole() {
    assertThat(DUMPER.text(List.of("pg://u:p@ss@db/x", "pg://u:p/s#s@db/x")))
        .isEqualTo("List(2) [ \"pg://u:<redacted>@db/x\", \"pg://u:<redacted>@db/x\" ]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"begin", "end", "middle", "extremes"})
  void aCutThroughAUrlShowsNoPartOfItsSecret(String preserve) {
    String url = "https://u:ZZZZZZZZ@h/?token=ZZZZZZZZ";
    for (int limit = 1; limit < url.length(); limit++) {
      Dumper cutting = DUMPER.with("string_max", limit).with("string_preserve", preserve);
      assertThat(cutting.text(List.of(url, new StringBuilder(url), URI.create(url))))
          .doesNotContain("Z");
    }
  }

  @Test
  void noFormatLeaksFromAnyPlace() {
    String url = "https://u:" + SECRET + "@shop.example";
    Dumper filtered =
        DUMPER.withFilter(
            Token.class,
            token ->
                View.fields()
                    .withField("secret", token.text())
                    .withField("at", View.text(url))
                    .withComment(url));
    List<Object> places =
        List.of(
            new Login("mira", SECRET),
            Map.entry("password", SECRET),
            new Header("Authorization", SECRET),
            Map.of(url, List.of(1)),
            new IllegalStateException("cannot reach " + url),
            URI.create(url),
            Map.of("token", SECRET.toCharArray()),
            Map.of("cookie", new StringBuilder(SECRET)),
            Optional.of(new Patient()));
    for (Object place : places) {
      assertThat(everyFormat(DUMPER, place)).doesNotContain(SECRET).contains("redacted");
    }
    assertThat(filtered.text(new Token(SECRET))).doesNotContain(SECRET);
    assertThat(DUMPER.with("class.stringify", true).text(new Login("mira", "a, b]")))
        .isEqualTo("Login Login[user=mira, password=<redacted>]");
  }

  private static String everyFormat(Dumper dumper, Object value) {
    Snapshot snapshot = dumper.capture(value);
    return String.join(
        "\n",
        snapshot.text(),
        snapshot.ansi(),
        snapshot.html(),
        snapshot.json(),
        dumper.brief(value),
        dumper.message("bad: ", value),
        dumper.diff(value, 1).toString());
  }
}
