package dev.vardump.secret;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.Diff;
import dev.vardump.Docs;
import dev.vardump.Dumper;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.RootValue;
import dev.vardump.config.DumperAccess;
import dev.vardump.filter.View;
import dev.vardump.option.Option;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.session.CaptureSession;
import dev.vardump.tree.Tree;
import io.grpc.Metadata;
import java.io.StringReader;
import java.net.HttpCookie;
import java.net.PasswordAuthentication;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.xml.parsers.DocumentBuilderFactory;
import okhttp3.FormBody;
import org.apache.avro.SchemaBuilder;
import org.apache.avro.generic.GenericData;
import org.apache.avro.util.Utf8;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.xml.sax.InputSource;

class MaskingByValueTest {
  private static final Dumper DUMPER = Dumper.defaults();
  private static final CaptureRules RULES = DumperAccess.rulesOf(DUMPER);

  record User(String name, String password) {}

  record Attempt(String typed, String request, String url, User user) {}

  record Code(String digits) {}

  @Test
  void aCopyIsMaskedEvenBeforeItsOriginalIsFound() {
    Docs.shows(
        "docs/secrets.md",
        "copies",
        DUMPER.text(
            new Attempt(
                "hunter2",
                "{\"login\":\"mira\",\"with\":\"hunter2\"}",
                "https://shop.example/?access_token=abc123",
                new User("mira", "hunter2"))));
  }

  @Test
  void shortSecretsAndPartsOfWordsAreLeftAloneElsewhere() {
    Object value =
        List.of(
            new User("admin", "admin"),
            Map.of("token", "1"),
            List.of("1"),
            new User("a", "postgres"),
            "jdbc:postgresql://db");
    for (String output : List.of(DUMPER.text(value), DUMPER.json(value), DUMPER.source(value))) {
      assertThat(output).containsOnlyOnce("\"admin\"").containsOnlyOnce("\"1\"");
      assertThat(output).contains("jdbc:postgresql://db");
    }
  }

  @Test
  void aUserNameInsideMaskedCredentialsIsNoSecret() {
    Object value =
        List.of("mira.k", "hunter2", Map.of("credentials", new User("mira.k", "hunter2")));
    assertThat(DUMPER.text(value)).contains("mira.k").doesNotContain("hunter2");
  }

  @Test
  void aCopyOfANumberIsMasked() {
    long card = 4111111111111111L;
    assertThat(DUMPER.text(List.of(card, "paid by " + card, Map.of("cardNumber", card))))
        .doesNotContain("4111");
  }

  @Test
  void aSecretFieldJustBeyondTheDepthLimitStillCounts() {
    Attempt attempt = new Attempt("hunter2", "", "", new User("mira", "hunter2"));
    assertThat(DUMPER.with(Option.MAX_DEPTH, 1).text(attempt)).doesNotContain("mira", "hunter2");
  }

  @Test
  void theStringsOfAMessageAreMaskedByItsValues() {
    assertThat(DUMPER.message("refused hunter2 for ", new User("mira", "hunter2")))
        .isEqualTo("refused <redacted> for User { name: \"mira\", password: <redacted> }");
  }

  @Test
  void aDiffNoticesDifferencesInMaskedText() {
    List<User> users = List.of(new User("a", "hunter2"), new User("b", "hunter3"));
    Diff diff = DUMPER.diff(List.of(users, "is hunter2"), List.of(users, "is hunter3"));
    assertThat(diff.differences()).extracting(Diff.Difference::path).containsExactly("[1]");
    assertThat(diff.toString()).doesNotContain("hunter");
    assertThat(DUMPER.diff(List.of(users, "hunter2"), List.of(users, "hunter2")).isEmpty())
        .isTrue();
  }

  @Test
  void aDiffNoticesThatMaskedKeysDiffer() {
    List<User> users = List.of(new User("a", "hunter2"), new User("b", "hunter3"));
    Diff diff =
        DUMPER.diff(List.of(users, Map.of("hunter2", 1)), List.of(users, Map.of("hunter3", 1)));
    assertThat(diff.isEmpty()).isFalse();
    assertThat(diff.toString()).doesNotContain("hunter");
  }

  @Test
  void aDiffReportsAMaskedLineBesideAVisibleOne() {
    List<User> users = List.of(new User("a", "hunter2"), new User("b", "hunter3"));
    Diff diff = DUMPER.diff(List.of(users, "a hunter2\nc"), List.of(users, "a hunter3\nd"));
    assertThat(diff.differences())
        .extracting(Diff.Difference::path)
        .containsExactly("[1] line 1", "[1] line 2");
    assertThat(diff.toString()).doesNotContain("hunter");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hunter2", "x9", "k@9 z&8"})
  void fieldsNeverShowWhatTextMasks(String secret) {
    GenericData.Record avro =
        new GenericData.Record(
            SchemaBuilder.record("Login")
                .fields()
                .requiredString("user")
                .requiredString("password")
                .endRecord());
    avro.put("user", "mira");
    avro.put("password", secret);
    GenericData.Record decoded = new GenericData.Record(avro, false);
    decoded.put("password", new Utf8(secret));
    FormBody form = new FormBody.Builder().add("user", "mira").add("password", secret).build();
    for (Object holder : List.of(avro, decoded, form, List.of(form))) {
      assertThat(DUMPER.text(holder)).contains("mira", "<redacted>");
      for (String output :
          List.of(
              DUMPER.json(holder),
              DUMPER.capture(holder).json(),
              DUMPER.source(holder),
              DUMPER.peek(holder))) {
        assertThat(output)
            .doesNotContain(secret, form.encodedValue(1))
            .doesNotContain((int) secret.charAt(0) + ", " + (int) secret.charAt(1));
      }
    }
    assertThat(DUMPER.source(form)).contains("mira");
  }

  @Test
  void grpcMetadataIsMaskedByWhatItsTextNames() {
    Metadata metadata = new Metadata();
    metadata.put(Metadata.Key.of("x-api-key", Metadata.ASCII_STRING_MARSHALLER), "ZZ9");
    metadata.put(Metadata.Key.of("user", Metadata.ASCII_STRING_MARSHALLER), "QQ9");
    assertThat(DUMPER.source(metadata)).contains("81, 81, 57").doesNotContain("90, 90");
    assertThat(DUMPER.with(Option.LIBRARY_DEPTH, 0).json(metadata))
        .contains("515139")
        .doesNotContain("5a5a");
    assertThat(DUMPER.json(metadata)).doesNotContain("5a5a", "\"$skipped\": 0");
    assertThat(DUMPER.peek(metadata)).contains("QQ9").doesNotContain("ZZ", "5a 5a");
  }

  @Test
  void aSecretInALibrarysTextIsMaskedInTheRestOfTheOutput() {
    Object token = new UsernamePasswordAuthenticationToken("mira.k", "hunter2");
    assertThat(DUMPER.text(List.of("hunter2", "mira.k", token)))
        .contains("\"mira.k\"")
        .doesNotContain("hunter2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<entry key='iban'>DE89</entry>",
        "<iban name='main'>DE89</iban>",
        "<ns2:iban xmlns:ns2='urn:bank'>DE89</ns2:iban>",
        "<property name='iban' value='DE89'/>",
        "<property name='iban'><value>DE89</value></property>",
        "<property><value>DE89</value><name>iban</name></property>"
      })
  void redactKeysReachTheContentOfXml(String xml) throws Exception {
    Object dom =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(xml)));
    assertThat(DUMPER.text(dom)).contains("DE89");
    assertThat(DUMPER.with("redact_keys", "iban").text(dom)).doesNotContain("DE89");
  }

  @Test
  void sourceMasksACopyOfASecretInsideWhatItCannotRebuild() {
    String secret = "s3cr3t-value";
    for (Object holder :
        List.of(
            new PasswordAuthentication("mira", secret.toCharArray()),
            new HttpCookie("id", secret))) {
      assertThat(DUMPER.source(List.of("copy " + secret, holder)))
          .contains("copy <redacted>", "cannot be rebuilt");
    }
  }

  @Test
  void sourceAndPeekMaskWhatAFilterNames() {
    Dumper dumper =
        DUMPER.withFilter(Code.class, code -> View.fields().withField("otp", code.digits()));
    assertThat(dumper.source(new Code("Q17")) + dumper.peek(new Code("Q17"))).doesNotContain("Q17");
  }

  @Test
  void aSessionMasksEachResultByTheSecretsOfAllTheOthers() {
    CaptureSession session = new CaptureSession(RULES);
    Supplier<Tree> local = session.capture(List.of(RootValue.of(List.of("hunter2", "123"))));
    Supplier<Tree> side = session.captureEvaluated(List.of(RootValue.of("cvv 123")), RULES);
    session.collect("user", new User("mira", "hunter2"));
    session.addEvaluated("123");
    assertThat(render(local)).isEqualTo("List(2) [ <redacted>, \"123\" ]");
    assertThat(render(side)).isEqualTo("\"cvv <redacted>\"");
  }

  @Test
  void inRecordedCallsABareTokenMasksOnlyCredentials() {
    CaptureSession session = new CaptureSession(RULES.forRecordedCalls());
    List<RootValue> roots =
        List.of(new RootValue("token", "while", false), new RootValue("token", "abc12345", false));
    assertThat(render(session.capture(roots))).contains("while").doesNotContain("abc12345");
  }

  private static String render(Supplier<Tree> tree) {
    return TextRenderer.render(tree.get(), RULES.settings(), null);
  }
}
