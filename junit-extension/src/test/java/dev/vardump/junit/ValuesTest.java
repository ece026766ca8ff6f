package dev.vardump.junit;

import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Statements;
import org.junit.jupiter.api.Test;

class ValuesTest {
  private static void assertReport(String test, String expected) {
    assertThat(Fixtures.withoutLineNumbers(Launch.ofMethod(Statements.class, test).report()))
        .isEqualTo(expected);
  }

  @Test
  void theManualsExampleIsReal() {
    Manual.shows("values", Launch.ofMethod(Statements.class, "calls").wholeReport());
    Manual.shows("condition", Launch.ofMethod(Statements.class, "either").wholeReport());
  }

  @Test
  void callsAreListedInTheOrderTheyRan() {
    assertReport(
        "calls",
        """
        Statements.calls() failed at Statements.java:#
          # | assertTrue(parser.headers().containsKey(name.trim()));

        Values
          parser.headers()                             TreeMap(2) { "id" => 0, "name " => 1 }
          name.trim()                                  "name"
          parser.headers().containsKey(name.trim())    false

        Local variables
          parser = Parser { line: "id;name " }
          name = " name"
        """);
  }

  @Test
  void elementsAndOperatorsAreListedAndTheMessageIsNot() {
    assertReport(
        "operators",
        """
        Statements.operators() failed at Statements.java:#
          # | assertTrue(sizes[i] * 2 + sizes.length > total, "too small: " + total);

        Values
          sizes[i]                               9
          sizes[i] * 2                           18
          sizes.length                           2
          sizes[i] * 2 + sizes.length            20
          sizes[i] * 2 + sizes.length > total    false

        Local variables
          sizes = int[2] [ 4, 9 ]
          i = 1
          total = 20L
        """);
  }

  @Test
  void theSkippedSideOfAndIsLeftOut() {
    assertReport(
        "shortCircuit",
        """
        Statements.shortCircuit() failed at Statements.java:#
          # | assertTrue(cart.isEmpty() && cart.get(5).isBlank());

        Values
          cart.isEmpty()                             false
          cart.isEmpty() && cart.get(5).isBlank()    false

        Local variables
          cart = List(1) [ "tea" ]
        """);
  }

  @Test
  void eachConditionThatRanHasARow() {
    assertReport(
        "either",
        """
        Statements.either() failed at Statements.java:#
          # | assertTrue(sku.charAt(0) == 'M' || (!sku.isEmpty() && sku.length() > MOST));

        Values
          sku.charAt(0)                            'T'
          sku.charAt(0) == 'M'                     false
          sku.isEmpty()                            false
          !sku.isEmpty()                           true
          sku.length()                             3
          MOST                                     3
          sku.length() > MOST                      false
          !sku.isEmpty() && sku.length() > MOST    false
          sku.charAt(0) == 'M' || (!sku.isEmpty() && sku.length() > MOST)    false

        Local variables
          sku = "TEA"
        """);
  }

  @Test
  void theBranchThatWasNotChosenIsLeftOut() {
    assertReport(
        "choice",
        """
        Statements.choice() failed at Statements.java:#
          # | assertEquals("mug", sku.isBlank() ? sku.strip() : sku.toLowerCase(Locale.ROOT));

        Differences (expected -> actual)
          value  "mug" -> "tea"
        Values
          sku.isBlank()                   false
          sku.toLowerCase(Locale.ROOT)    "tea"

        Local variables
          sku = "TEA"
        """);
  }

  @Test
  void aComparisonWithNaNIsWrittenAsInTheSource() {
    assertReport(
        "notANumber",
        """
        Statements.notANumber() failed at Statements.java:#
          # | assertTrue(0 / rate < 1.5);

        Values
          0 / rate          Double.NaN
          0 / rate < 1.5    false

        Local variables
          rate = 0.0
        """);
  }

  @Test
  void anAssertStatementShowsItsCondition() {
    assertReport(
        "keyword",
        """
        Statements.keyword() failed at Statements.java:#
          # | assert cart.size() > 1 : "few";

        Values
          cart.size()        1
          cart.size() > 1    false

        Local variables
          cart = List(1) [ "tea" ]
        """);
  }

  @Test
  void aStatementThatThrewShowsHowFarItCame() {
    assertReport(
        "nullInTheMiddle",
        """
        Statements.nullInTheMiddle() failed at Statements.java:#
          # | String name = sale.buyer().name().trim();

        Values
          sale.buyer()    null

        Thrown
          exception = NullPointerException {
            message: "Cannot invoke \\"com.shop.Statements$Buyer.name()\\" because the return value of \\"com.shop.Statements$Sale.buyer()\\" is null" }
        Local variables
          sale = Sale { buyer: null }
        """);
  }

  @Test
  void aStatementMayTakeSeveralLines() {
    assertReport(
        "severalLines",
        """
        Statements.severalLines() failed at Statements.java:#
          # | assertThat(
          # |         cart.stream() ...
          # |     .containsExactlyElementsOf(STOCK);

        Differences (expected -> actual)
          [0]  "tea" -> (missing)
        Values
          cart.stream().filter(sku -> sku.length() > MOST).toList()    List(0) []
          STOCK    ArrayList(1) [ "tea" ]

        Local variables
          cart = List(2) [ "tea", "mug" ]
        """);
  }

  @Test
  void matchersAreLeftOutAndTheirArgumentsAreNot() {
    assertReport(
        "hamcrest",
        """
        Statements.hamcrest() failed at Statements.java:#
          # | MatcherAssert.assertThat(parser.headers().size(), greaterThan(parser.parse("12")));

        Values
          parser.headers()           TreeMap(1) { "id" => 0 }
          parser.headers().size()    1
          parser.parse("12")         2

        Local variables
          parser = Parser { line: "id" }
        """);
  }

  @Test
  void nothingComesFromAnEarlierRoundOfALoop() {
    assertReport(
        "lastRound",
        """
        Statements.lastRound() failed at Statements.java:#
          # | assertTrue(sku.isEmpty() ? sku.concat("x").length() == 1 : sku.startsWith("m"));

        Values
          sku.isEmpty()          false
          sku.startsWith("m")    false

        Local variables
          sku = "tea"
        """);
  }

  @Test
  void nothingIsEvaluatedTwice() {
    assertReport(
        "once",
        """
        Statements.once() failed at Statements.java:#
          # | assertTrue(skus.next().equals(skus.next()));

        Values
          skus.next()                        "tea"
          skus.next()                        "mug"
          skus.next().equals(skus.next())    false

        Local variables
          skus = Iterator <not read>
        """);
  }

  @Test
  void aRepeatedValueAndBoxingAreLeftOut() {
    assertReport(
        "twice",
        """
        Statements.twice() failed at Statements.java:#
          # | assertTrue(cart.size() + cart.size() == Integer.valueOf(MOST));

        Values
          cart.size()                                           1
          cart.size() + cart.size()                             2
          MOST                                                  3
          cart.size() + cart.size() == Integer.valueOf(MOST)    false

        Local variables
          cart = List(1) [ "tea" ]
        """);
  }

  @Test
  void newObjectsAreListedAndBuildersAreNot() {
    assertReport(
        "made",
        """
        Statements.made() failed at Statements.java:#
          # | assertFalse(new Buyer(name + "!").name().contains(new QueryBuilder().where("Mi").build()));

        Values
          name + "!"                                "Mira!"
          new Buyer(name + "!")                     Buyer { name: "Mira!" }
          new Buyer(name + "!").name()              "Mira!"
          new QueryBuilder().where("Mi").build()    "Mi"
          new Buyer(name + "!").name().contains(new QueryBuilder().where("Mi").build())    true

        Local variables
          name = "Mira"
        """);
  }

  @Test
  void aHelpersStatementComesBeforeItsCallers() {
    assertReport(
        "helper",
        """
        Statements.helper() failed at Statements.java:#
          # | checkShort(parser.line().repeat(2));
          # | assertTrue(text.length() <= MOST);

        Values
          text.length()            4
          MOST                     3
          text.length() <= MOST    false
        Values at Statements.java:#
          parser.line()              "id"
          parser.line().repeat(2)    "idid"

        Local variables
          parser = Parser { line: "id" }
        Local variables in checkShort() at Statements.java:#
          text = "idid"
        """);
  }

  @Test
  void aValueThatIsTooLongForItsRowGoesBeneathIt() {
    assertReport(
        "longValue",
        """
        Statements.longValue() failed at Statements.java:#
          # | assertTrue(List.of(word.repeat(9).split(" ", 0)).contains(word.repeat(20)));

        Values
          word.repeat(9)                           "tea tea tea tea tea tea tea tea tea "
          word.repeat(9).split(" ", 0)
              String[9] [ "tea", "tea", "tea", "tea", "tea", "tea", "tea", "tea", "tea" ]
          List.of(word.repeat(9).split(" ", 0))
              List(9) [ "tea", "tea", "tea", "tea", "tea", "tea", "tea", "tea", "tea" ]
          word.repeat(20)
              "tea tea tea tea tea tea tea tea tea tea tea tea tea tea tea tea tea tea tea tea "
          List.of(word.repeat(9).split(" ", 0)).contains(word.repeat(20))    false

        Local variables
          word = "tea "
        """);
  }

  @Test
  void anAssertThrowsThatCaughtNothingShowsWhatWasReturned() {
    assertReport(
        "nothingThrown",
        """
        Statements.nothingThrown() failed at Statements.java:#
          # | assertThrows(NumberFormatException.class, () -> parser.parse("two".strip()));

        Nothing was thrown
        Values
          "two".strip()                  "two"
          parser.parse("two".strip())    3

        Local variables
          parser = Parser { line: "id" }
        """);
  }

  @Test
  void soDoesAssertThatThrownBy() {
    assertReport(
        "nothingRaised",
        """
        Statements.nothingRaised() failed at Statements.java:#
          # | assertThatThrownBy(() -> parser.parse("two")).isInstanceOf(NumberFormatException.class);

        Nothing was thrown
        Values
          parser.parse("two")    3

        Local variables
          parser = Parser { line: "id" }
        """);
  }

  @Test
  void whatIsDerivedFromASecretIsMaskedAndSoIsWhatItWasComparedWith() {
    assertReport(
        "secret",
        """
        Statements.secret() failed at Statements.java:#
          # | assertEquals(<redacted>, login.password().toUpperCase(Locale.ROOT));

        Values
          login.password()                             <redacted>
          login.password().toUpperCase(Locale.ROOT)    <redacted>

        Local variables
          login = Login { user: "mira", password: <redacted>, code: <redacted> }
        """);
  }

  @Test
  void anAnnotatedSecretIsMaskedThroughItsAccessor() {
    assertReport(
        "secretNumber",
        """
        Statements.secretNumber() failed at Statements.java:#
          # | assertTrue(login.code() + login.password().length() < login.user().length());

        Values
          login.code()                                <redacted>
          login.password()                            <redacted>
          login.password().length()                   <redacted>
          login.code() + login.password().length()    <redacted>
          login.user()                                "mira"
          login.user().length()                       4
          login.code() + login.password().length() < login.user().length()    false

        Local variables
          login = Login { user: "mira", password: <redacted>, code: <redacted> }
        """);
  }

  @Test
  void aSecretKeyMasksWhatItLooksUp() {
    assertReport(
        "secretKey",
        """
        Statements.secretKey() failed at Statements.java:#
          # | assertTrue(headers.get("Authorization").substring(7).isEmpty());

        Values
          headers.get("Authorization")                           <redacted>
          headers.get("Authorization").substring(7)              <redacted>
          headers.get("Authorization").substring(7).isEmpty()    false

        Local variables
          headers = Map(1) { "Authorization" => <redacted> }
        """);
  }

  @Test
  void whatIsHandedToAReferenceIsNotRecorded() {
    assertReport(
        "weak",
        """
        Statements.weak() failed at Statements.java:#
          # | assertNull(new WeakReference<>(List.of(kept).get(0)).get());

        Differences (expected -> actual)
          value  null -> Buyer { name: "Mira" }
        Values
          new WeakReference<>(List.of(kept).get(0))    WeakReference { Buyer { name: "Mira" } }

        Local variables
          kept = Buyer { name: "Mira" }
        """);
  }

  @Test
  void aPatternDoesNotEndTheStatement() {
    assertReport(
        "pattern",
        """
        Statements.pattern() failed at Statements.java:#
          # | assertTrue(items.get(0) instanceof String sku && sku.length() > MOST);

        Values
          items.get(0)                          "tea"
          items.get(0) instanceof String sku    true
          sku.length()                          3
          MOST                                  3
          sku.length() > MOST                   false
          items.get(0) instanceof String sku && sku.length() > MOST    false

        Local variables
          items = List(1) [ "tea" ]
        """);
  }

  @Test
  void aThrowIsQuotedWithItsConditionAndWithoutTheSecretInThat() {
    assertThat(Fixtures.withoutLineNumbers(Launch.ofMethod(Statements.class, "guarded").report()))
        .startsWith(
            """
            Statements.guarded() failed at Statements.java:#
              # | admit(<redacted>, "mira");
              # | if (!<redacted>.equals(password) && "mira".equals(user)) {
              # |   throw new IllegalStateException("refused");
            """);
  }

  @Test
  void aSecretIsMaskedInAStringThatWasBuiltAroundIt() {
    assertReport(
        "builtEarlier",
        """
        Statements.builtEarlier() failed at Statements.java:#
          # | assertTrue(header.isEmpty());

        Values
          header.isEmpty()    false

        Local variables
          password = <redacted>
          header = "Basic <redacted>"
        """);
  }

  @Test
  void aValueThatTheStatementChangedIsMarked() {
    Manual.shows("changed", Launch.ofMethod(Statements.class, "polled").wholeReport());
  }

  @Test
  void aValueThatChangedAfterASoftAssertionIsMarked() {
    assertThat(Launch.ofMethod(Statements.class, "clearedLater").report())
        .containsPattern("queues.get\\(\"a\"\\) .*changed since: its size was 2");
  }
}
