package dev.vardump.secret;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.option.table.Settings;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextPairsTest {
  private static String maskPairs(String text) {
    return new Redactor(new SecretPolicy(Settings.DEFAULTS)).maskPairs(text, Redactor.Scope.VALUE);
  }

  private static String masked(String text) {
    return TextPairs.find(text, SecretNames::of).mask(text);
  }

  /** What stands between « and » is the secret, and ¶ is a line's end. */
  static Stream<String> texts() {
    return """
    password=«x»
    password: «correct horse»
    Login[user=mira, password=«a, b]»]
    Login(password=«a)b», user=mira)
    Login(user=mira, password=«a) b;c=d»)
    [Login(password=«x»), Login(password=«y»)]
    Login{password='«it's, a»', user='mira'}
    Login@1b6d[password=«x»,user=mira]
    {"password":"«a\\",\\"b\\":}»","user":"mira"}
    { "password" : "«x»" , "pin": 1 }
    {"cvv":«123»,"user":"mira"}
    {"credentials":«{"a":"}","b":["x"]}»,"user":"mira"}
    {"body":"{\\"password\\":\\"«a\\\\\\"b»\\",\\"user\\":\\"mira\\"}"}
    Map(password -> «x», user -> mira)
    HashMap(user -> mira, password -> «a, b»)
    {"password" => "«x»", "user" => "mira"}
    [user:mira, password:«x», port:1]
    Accept: */*¶Authorization: «Bearer x»¶Host: shop¶
    Authorization: «Digest username="mira", response="x"»¶Host: shop
    {Authorization=«[Bearer x]», Accept=[*/*]}
    {Authorization=«Basic eDp5==», Accept=*/*}
    {Authorization=«AWS4-HMAC-SHA256 Credential=a/b, SignedHeaders=host, Signature=c»}
    {Cookie=«a=1; b=2», Accept=*/*}
    [Authorization:"«a", "b»", Accept:"*/*"]
    (password,«x»)
    List((password,«a,b»), (user,mira))
    HashMap((user, mira), (apiKey, «x»))
    [Accept, */*, Authorization, «Bearer x», Host, shop]
    ["--password","«x»","--user","mira"]
    run --password «x» --user mira
    Header(name=password, value=«x»)
    [Env{name='DB_PASSWORD', value='«x»'}, Env{name='PORT', value='80'}]
    [{"value":"«x»","name":"DB_PASSWORD"},{"value":"80","name":"PORT"}]
    name=password, value=«x», name=port, value=80
    Pair{first=password, second=«x»}
    <property name="password" value="«x»"/><property name="port" value="80"/>
    <login><user>mira</user><password type="plain">«a<b»</password></login>
    User(password=«Password(value=x, salt=y)», name=mira)
    List(Password(«x»), ApiKey{value=«y», id=7})
    user=mira password=«a b» host=db
    Server=db;Password=«a b»;User Id=mira
    password=«x»&user=mira
    user[password]=«x», user[name]=mira
    API key: «x», Granted Authorities: [ADMIN]
    class Login {¶    password: «x»¶    user: mira¶}
    Login@1b6d[¶  user=mira¶  password=«two¶lines»¶]
    db:¶  credentials:«¶    user: a¶    pass: b»¶  port: 1
    Key(privateKey=«-----BEGIN KEY-----¶Proc: 4¶¶YQ==¶-----END KEY-----», id=7)
    user: "mira"¶password: "«x»"¶age: 7
    on field 'password': rejected value «[a]; b]»; codes [Size]
    Call(header=Bearer «eyJhbGciOiJIUzI1NiJ9.e30.x», id=7)
    Response(SecretString=«*** Sensitive Data Redacted ***», Name=db)
    Page(nextToken=«AAMA-EFRSURBSGhK», maxTokens=4096)
    Lexer(tokens=[Token(password=«x»)])
    {"kty":"EC","d":"«x»","x":"public"}
    <label>Password: <input name="password" value="«x»"></label><b>Token: «x»</b>
    Login(password=«nullable», token=«true love»)
    Login(password=«"never closed, user=mira)»
    """
        .lines()
        .map(line -> line.replace('¶', '\n'));
  }

  @ParameterizedTest
  @MethodSource("texts")
  void theWholeSecretIsHiddenAndTheRestIsKept(String marked) {
    String wanted = marked.replaceAll("«[^»]*»", "<redacted>");
    assertThat(masked(marked.replaceAll("[«»]", ""))).isEqualTo(wanted);
    assertThat(masked(wanted)).isEqualTo(wanted);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Login(password=null, hasToken=true, secret=false)",
        "{\"password\":null,\"user\":\"mira\"}",
        "Login[password=<null>,token=Optional.empty,secrets=[]]",
        "Field(type=PASSWORD, label=Your password, size=8)",
        "Header(name=Accept, value=text/plain)",
        "AwsBasicCredentials(accessKeyId=AKIA)",
        "List<Password> of Token(IF)",
        "arn:aws:secretsmanager:eu-west-1:1:secret:db",
        "https://shop.example/?token=left&for=urls",
        "void Login.setPassword(String)",
        "password:\nuser: mira",
        "Usage(inputTokens=12, tokens=[IdentifierToken(startingColumn=1), if], nextToken='{')",
        "Point(d=1, k=2)",
        "Bearer of bad news"
      })
  void whatHoldsNoSecretStaysWhole(String text) {
    assertThat(masked(text)).isEqualTo(text);
  }

  @Test
  void aTablesColumnGoesByItsHeading() {
    String table =
        """
        +--+------------+----+
        |id|password    |name|
        +--+------------+----+
        |1 |%s|tea |
        |2 |            |jam |
        +--+------------+----+
        """;
    assertThat(maskPairs(table.formatted("hunter2     ")))
        .isEqualTo(table.formatted("<redacted>  "));
    assertThat(maskPairs(table.formatted("hunter2|more"))).doesNotContain("hunter2", "more");
  }

  @Test
  void noPartOfAGeneratedPasswordIsLeft() {
    List<String> forms =
        List.of(
            "Login(user=mira, password=%s, age=7)",
            "[Login[user=mira, password=%s]]",
            "Login{user='mira', password='%s'}",
            "Map(user -> mira, password -> %s)",
            "List((password,%s))",
            "Host: shop\nAuthorization: Bearer %s\nAccept: */*");
    String alphabet = "ZZZZ!@#$%^&*()[]{}<>,.;'\"\\/|-_+ ";
    Random random = new Random(1);
    for (int round = 0; round < 20_000; round++) {
      StringBuilder password = new StringBuilder("Z");
      random.ints(8, 0, alphabet.length()).forEach(at -> password.append(alphabet.charAt(at)));
      String text = forms.get(round % forms.size()).formatted(password + "Z");
      // Nothing tells such a password from the end of one object and the start of another.
      if (!password.toString().matches(".*[)\\]}].*[, ].*[(\\[{].*")) {
        assertThat(masked(text)).as(text).doesNotContain("Z");
      }
    }
  }

  @Test
  void anyTextIsReadWithoutFailing() {
    List<String> pieces =
        List.of(
            "password",
            "name",
            "value",
            "tokens",
            "Cookie",
            "Bearer",
            "--",
            "x",
            "=",
            ":",
            "->",
            ",",
            " ",
            "\n",
            "\"",
            "'",
            "\\",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            "<",
            ">",
            "</password>",
            ";",
            "name=password",
            "value=");
    Random random = new Random(1);
    for (int round = 0; round < 50_000; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(12, 0, pieces.size()).forEach(at -> text.append(pieces.get(at)));
      String masked = masked(text.toString());
      assertThat(text).startsWith(masked.split("<redacted>", -1)[0]);
    }
  }
}
