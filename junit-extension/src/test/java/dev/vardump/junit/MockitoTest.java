package dev.vardump.junit;

import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Answering;
import com.shop.Stubbing;
import com.shop.Verifying;
import org.junit.jupiter.api.Test;

class MockitoTest {
  private static void assertReport(String test, String expected) {
    assertThat(Fixtures.withoutLineNumbers(Launch.ofMethod(Verifying.class, test).report()))
        .isEqualTo(expected);
  }

  private static String callsOf(String test) {
    String report = Launch.ofMethod(Answering.class, test).report();
    return report.substring(report.indexOf("Calls on mocks"), report.indexOf("Fields"));
  }

  @Test
  void theManualsExampleIsReal() {
    Manual.shows("mockito", Launch.ofMethod(Verifying.class, "otherArguments").wholeReport());
  }

  @Test
  void theNearestCallIsComparedWithTheWantedOne() {
    assertReport(
        "otherArguments",
        """
        Verifying.otherArguments() failed at Verifying.java:#
          # | verify(store).save(new Line("TEA", 2, "4.50"), 7);

        Differences (expected -> actual)
          save.line.quantity  2 -> 3
        Wanted
          store.save(Line { sku: "TEA", quantity: 2, price: BigDecimal 4.50 }, 7)
        Calls on store
          store.save(Line { sku: "MUG", quantity: 1, price: BigDecimal 9.00 }, 4)
          store.save(Line { sku: "TEA", quantity: 3, price: BigDecimal 4.50 }, 7) /* nearest */

        Fields
          store = Store <mock>
        """);
  }

  @Test
  void anArgumentThatAMatcherTakesIsNotCompared() {
    assertReport(
        "matchers",
        """
        Verifying.matchers() failed at Verifying.java:#
          # | then(store).should().save(eq(new Line("TEA", 2, "4.50")), anyInt());

        Differences (expected -> actual)
          save.line.quantity  2 -> 3
        Wanted
          store.save(Line { sku: "TEA", quantity: 2, price: BigDecimal 4.50 }, anyInt())
        Calls on store
          store.save(Line { sku: "TEA", quantity: 3, price: BigDecimal 4.50 }, 7)

        Fields
          store = Store <mock>
        """);
  }

  @Test
  void argThatShowsTheArgumentsThatItRefused() {
    assertReport(
        "refused",
        """
        Verifying.refused() failed at Verifying.java:#
          # | verify(store).save(argThat(line -> line.quantity() == 2), eq(7));

        Wanted
          store.save(argThat(line -> line.quantity() == 2), 7)
        Calls on store
          store.save(Line { sku: "TEA", quantity: 3, price: BigDecimal 4.50 }, 7)

        Fields
          store = Store <mock>
        """);
  }

  @Test
  void aSecretIsMaskedByItsParametersName() {
    assertReport(
        "secret",
        """
        Verifying.secret() failed at Verifying.java:#
          # | verify(store).open("mira", <redacted>);

        Differences (expected -> actual)
          open.password  <redacted> -> <redacted> (the secret differs)
        Wanted
          store.open("mira", <redacted>)
        Calls on store
          store.open("mira", <redacted>)

        Fields
          store = Store <mock>
        """);
  }

  @Test
  void itSaysSoIfThereWasNoCall() {
    assertReport(
        "notCalled",
        """
        Verifying.notCalled() failed at Verifying.java:#
          # | verify(store).tag("new", "sale");

        Wanted
          store.tag("new", "sale")
        No calls on store

        Fields
          store = Store <mock>
        """);
  }

  @Test
  void aCallThatWasNeverWantedIsShown() {
    assertReport(
        "unwanted",
        """
        Verifying.unwanted() failed at Verifying.java:#
          # | verify(store, never()).tag("new");

        Wanted never(), and tag was called once
          store.tag("new")
        Calls on store
          store.tag("new")

        Fields
          store = Store <mock>
        """);
  }

  @Test
  void aCallThatIsLeftOverIsShown() {
    assertReport(
        "leftOver",
        """
        Verifying.leftOver() failed at Verifying.java:#
          # | verifyNoMoreInteractions(store);

        Calls on store
          store.tag()

        Fields
          store = Store <mock>
        """);
  }

  @Test
  void aCallThatMissedItsStubIsSetBesideIt() {
    Manual.shows("stub", Launch.ofMethod(Stubbing.class, "missed").wholeReport());
  }

  @Test
  void aMissedStubShowsNeitherASecretNorAMatchersText() {
    assertThat(Fixtures.withoutLineNumbers(Launch.ofMethod(Stubbing.class, "secret").report()))
        .isEqualTo(
            """
            Stubbing.secret() failed at Stubbing.java:#
              # | assertTrue(shop.admits("mira"));

            Values
              shop.admits("mira")    false
            Stubbed, and never called
              stock.opens(<matcher>, <redacted>)
            Called instead
              stock.opens("mira", <redacted>)

            Local variables
              shop = Shop { stock: Stock <mock> }
            Fields
              stock = Stock <mock>
            """);
  }

  @Test
  void theCallsAreShownIfNoneMissedAStub() {
    Manual.shows("mock-calls", Launch.ofMethod(Stubbing.class, "notMissed").wholeReport());
  }

  @Test
  void ofManyCallsOnSeveralMocksTheLastAreShownInTheirOrder() {
    assertThat(Fixtures.withoutLineNumbers(Launch.ofMethod(Stubbing.class, "manyCalls").report()))
        .isEqualTo(
            """
            Stubbing.manyCalls() failed at Stubbing.java:#
              # | assertTrue(left > 0);

            Values
              left > 0    false

            Local variables
              depot = Stock <mock>
              left = 0
            Calls on mocks (the last 6 of 8)
              depot.count("MUG", 0) returned 0 /* not stubbed */
              stock.count("MUG", 0) returned 0 /* not stubbed */
              depot.count("POT", 0) returned 0 /* not stubbed */
              stock.count("POT", 0) returned 0 /* not stubbed */
              depot.count("CUP", 0) returned 0 /* not stubbed */
              stock.count("CUP", 0) returned 0 /* not stubbed */
            Fields
              stock = Stock <mock>
            """);
  }

  @Test
  void lookingIsNoInteraction() {
    Verifying.INTERACTIONS.clear();
    Launch.ofMethod(Verifying.class, "otherArguments");
    assertThat(Verifying.INTERACTIONS).containsExactly(2);
  }

  @Test
  void aCallShowsWhatItsStubReturned() {
    assertThat(callsOf("oneAnswerEach"))
        .isEqualTo(
            """
            Calls on mocks
              supplier.price("TEA") returned 4
              supplier.price("MUG") returned 9
              supplier.price("POT") returned 30
            """);
  }

  @Test
  void eachCallShowsTheAnswerThatItGot() {
    assertThat(callsOf("severalAnswers"))
        .isEqualTo(
            """
            Calls on mocks
              supplier.price("TEA") returned 4
              supplier.price("MUG") returned 9
              supplier.price("POT") returned 30
              supplier.price("CUP") returned 2
            """);
  }

  @Test
  void eachCallHasTheResultOfTheStubOfItsTime() {
    assertThat(callsOf("stubbedAnew"))
        .isEqualTo(
            """
            Calls on mocks
              supplier.price("TEA") returned 4
              supplier.price("TEA") returned 5
            """);
  }

  @Test
  void theSameResultIsShownOnce() {
    assertThat(callsOf("askedTwice"))
        .isEqualTo(
            """
            Calls on mocks
              supplier.offers() returned List(1) [ Line { sku: "TEA", quantity: 2, price: BigDecimal 4.50 } ]
              supplier.offers() returned <same as last time>
            """);
  }

  @Test
  void aResultIsMaskedByItsMethodOrItsKey() {
    assertThat(callsOf("secretResults"))
        .isEqualTo(
            """
            Calls on mocks
              supplier.setting("host") returned "depot"
              supplier.setting("apiKey") returned <redacted>
              supplier.getPassword() returned <redacted>
            """);
  }

  @Test
  void aSecretIsKnownFromACallThatIsNotShown() {
    assertThat(callsOf("earlierSecret"))
        .isEqualTo(
            """
            Calls on mocks (the last 6 of 8)
              supplier.note("b")
              supplier.note("c")
              supplier.note("d")
              supplier.note("e")
              supplier.note("f")
              supplier.note(<redacted>)
            """);
  }

  @Test
  void aMockWithAnAnswerOfItsOwnLacksNoStub() {
    assertThat(callsOf("ownAnswers"))
        .isEqualTo(
            """
            Calls on mocks
              lavish.price("TEA") returned 7
            """);
  }
}
