package dev.vardump.secret;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.secret.Redactor.Scope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RedactorTest {
  private final Redactor redactor = new Redactor(new SecretPolicy(Settings.DEFAULTS));

  @Test
  void aSecretOfLettersMatchesAsAWholeWordAndAnyOtherAnywhere() {
    redactor.add("postgres");
    redactor.add("hunter2");
    assertThat(redactor.maskValue("jdbc:postgresql://db/postgres db_hunter2x"))
        .isEqualTo("jdbc:postgresql://db/<redacted> db_<redacted>x");
  }

  @Test
  void overlappingSecretsBecomeOneMask() {
    redactor.add("abc123def");
    redactor.add("3def456");
    assertThat(redactor.maskValue("(abc123def456)")).isEqualTo("(<redacted>)");
  }

  @Test
  void aShortSecretOrATermIsMaskedElsewhereOnlyOnceEvaluated() {
    String message = "expected <123> but was <1234>, 123.5, password=password or password";
    redactor.add("123");
    redactor.add("password");
    assertThat(redactor.isEmpty()).isTrue();
    redactor.addEvaluated("123");
    redactor.addEvaluated("password");
    assertThat(redactor.maskValue(message)).isEqualTo(message);
    assertThat(redactor.maskMessage("expected <123> but was <1234> or 123.5"))
        .isEqualTo("expected <<redacted>> but was <1234> or 123.5");
    assertThat(redactor.maskMessage("<password> in User[password=password]"))
        .isEqualTo("<<redacted>> in User[password=<redacted>]");
  }

  @Test
  void textUnderABareTokenSpreadsOnlyIfItLooksLikeACredential() {
    for (String token : new String[] {"IDENTIFIER", "abc12345", "a long text with 1 space"}) {
      redactor.add(token, Secrecy.AMBIGUOUS_TEXT);
    }
    assertThat(redactor.maskValue("IDENTIFIER abc12345 a long text with 1 space"))
        .isEqualTo("IDENTIFIER <redacted> a long text with 1 space");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p%40ss+w%22%C3%B6rd%26",
        "p@ss%20w%22%c3%b6rd%26",
        "p@ss w\\\"örd&",
        "p@ss w\\\"\\u00f6rd\\u0026",
        "p@ss w\\\\\\\"örd&",
        "p@ss w&quot;&#246;rd&amp;",
        "p%2540ss%2Bw%2522%25C3%25B6rd%2526"
      })
  void anEscapedCopyIsMasked(String escaped) {
    redactor.add("p@ss w\"örd&");
    assertThat(redactor.maskValue("100% [" + escaped + "] \\")).isEqualTo("100% [<redacted>] \\");
  }

  @Test
  void aPartThatSplitsASecretShowsNoneOfIt() {
    redactor.add("hunter2");
    assertThat(redactor.maskPart("a hunter2 b", 0, 4, Scope.VALUE)).isEqualTo("a <redacted>");
    assertThat(redactor.maskPart("a hunter2 b", 8, 11, Scope.VALUE)).isEqualTo("<redacted> b");
    assertThat(redactor.maskPart("a hunter2 b", 0, 2, Scope.VALUE)).isEqualTo("a ");
  }

  @Test
  void maskingTwiceChangesNothing() {
    redactor.add("redacted");
    redactor.addEvaluated("<");
    assertThat(redactor.maskMessage("a <redacted> b")).isEqualTo("a <redacted> b");
  }

  @Test
  void aListOfASecretsBytesOrCharactersIsMasked() {
    redactor.add("abc123");
    assertThat(redactor.maskMessage("[0, 97, 98, 99, 49, 50, 51] [a, b, c, 1, 2, 3, 4]"))
        .isEqualTo("[0, <redacted>] [<redacted>, 4]");
  }

  @Test
  void aWipedKeyMasksNothing() {
    redactor.add(new byte[32]);
    assertThat(redactor.containsSecret(new byte[64], Scope.VALUE)).isFalse();
  }

  @Test
  void eachOfManySecretsIsFound() {
    for (int i = 0; i < 20_000; i++) {
      redactor.add("secret-" + i + "!");
    }
    assertThat(redactor.maskValue("secret-0! secret-19999! secret-20000!"))
        .isEqualTo("<redacted> <redacted> secret-20000!");
  }

  @Test
  void aMessageKeepsWhatFollowsASecret() {
    String message = "expected: <User[password=%s]> but was: <User[password=%s]>\n\tat Shop.pay";
    assertThat(redactor.maskMessage(message.formatted("a", "b")))
        .isEqualTo(message.formatted("<redacted>", "<redacted>"));
  }

  @Test
  void aSecretThatAMessageNamesIsMaskedInOtherText() {
    redactor.collectFromMessage("User[password=hunter2] at https://mira:s3cr%21t@db/");
    redactor.collectFromMessage("password: must not be blank");
    assertThat(redactor.maskValue("hunter2, s3cr!t, must not be blank"))
        .isEqualTo("<redacted>, <redacted>, must not be blank");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          jdbc:db2://db:50000/shop:password=hunter2;user=a; | jdbc:db2://db:50000/shop:password=<redacted>;user=a;
          jdbc:sqlserver://db;password={a;b}}c};user=a      | jdbc:sqlserver://db;password=<redacted>;user=a
          jdbc:teradata://db/USER=a,PASSWORD=a;b,TMODE=ANSI | jdbc:teradata://db/USER=a,PASSWORD=<redacted>,TMODE=ANSI
          jdbc:mysql://(password=hunter2,host=db)/shop      | jdbc:mysql://(password=<redacted>,host=db)/shop
          Server=db;Password="a; b";User=a                  | Server=db;Password="<redacted>";User=a
          Password=a;User Id=b                              | Password=<redacted>;User Id=b
          --password=hunter2                                | --password=<redacted>
          java -Ddb.password=a;b&c --api-key='a b' App      | java -Ddb.password=<redacted> --api-key='<redacted>' App
          DB_PASSWORD_PROD=hunter2                          | DB_PASSWORD_PROD=<redacted>
          """)
  void aValueGivesAwayTheSecretsThatItNames(String value, String masked) {
    assertThat(redactor.maskValue(value)).isEqualTo(masked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (a&&token==null) return;",
        "while (a&&token!=null) next();",
        "x?token==y:z",
        "Unexpected token: ')' at line 4",
        "unexpected token: FORM near line 1, column 10",
        "wrong password ==> expected: <true> but was: <false>",
        "--password-file=/run/secrets/db",
        "at com.shop.PasswordCheck.run(PasswordCheck.java:31)",
        "com.shop.BadCredentialsException: Bad login"
      })
  void textThatOnlyMentionsASecretIsLeftAlone(String text) {
    assertThat(redactor.maskValue(text)).isEqualTo(text);
    assertThat(redactor.maskMessage(text)).isEqualTo(text);
  }

  @Test
  void aTokenInASentenceIsMaskedUnlessItIsAParsers() {
    assertThat(redactor.maskMessage("Invalid token: a1b2")).isEqualTo("Invalid token: <redacted>");
    assertThat(redactor.maskMessage("Unexpected token: ghp_16C7e42F292c6912E77"))
        .isEqualTo("Unexpected token: <redacted>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "String password = %s;",
        "val password: String = %s",
        "login.param(\"password\", %s).send();",
        "Map.of(\"user\", \"mira\", \"apiKey\", %s)",
        "mapOf(\"password\" to %s)",
        "List.of(\"keytool\", \"-storepass\", %s)",
        "user.setPassword(%s);",
        "builder.password(%s).build()",
        "if (user.password() != %s)",
        "assertEquals(%s, user.getPassword(), \"why\");",
        "assertEquals(user.getPassword(), %s);",
        "assertThat(form.get(\"password\")).isEqualTo(%s);",
        "when(user.getPassword()).thenReturn(%s);",
        "%s.equals(user.password)",
        "char[] password = %s.toCharArray();"
      })
  void aLiteralUnderASecretNameIsMasked(String code) {
    assertThat(redactor.maskSource(code.formatted("\"abc\""), false))
        .isEqualTo(code.formatted("<redacted>"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int i = names.indexOf(\"password\");",
        "List.of(\"password\", \"email\")",
        "assertEquals(\"password\", field.name());",
        "assertEquals(\"weak\", strengthOf(password));",
        "assertEquals(12, password.length());",
        "new Token(\"if\")",
        "store.getPassword(\"mira\")",
        "String passwordPolicy = \"strict\";",
        "fail(\"password: too short\");"
      })
  void otherLiteralsAreShown(String code) {
    assertThat(redactor.maskSource(code, false)).isEqualTo(code);
  }

  @Test
  void sourceKeepsItsNamesAndLines() {
    redactor.collectFromSource("db.setPassword(\"postgres\");", false);
    String code =
        """
        postgres.login("postgres", "as postgres"); // try postgres
        String apiKey = \"""
        one
        two\""";
        """;
    assertThat(redactor.maskSource(code, false))
        .isEqualTo(
            """
            postgres.login(<redacted>, "as <redacted>"); // try <redacted>
            String apiKey = <redacted>
            <redacted>
            <redacted>;
            """);
  }

  @Test
  void nothingIsMaskedWhenMaskingIsOff() {
    Redactor off = new Redactor(new SecretPolicy(Settings.DEFAULTS.with(Option.REDACT, false)));
    off.addEvaluated("hunter2");
    String text = "password = \"hunter2\" + \"http://a:b@c\"";
    assertThat(off.maskMessage(text)).isEqualTo(text);
    assertThat(off.maskSource(text, false)).isEqualTo(text);
  }
}
