package dev.vardump.junit;

import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Kinds;
import com.shop.Many;
import org.junit.jupiter.api.Test;

class DumpOnFailureTest {
  private static void assertReport(Class<?> tests, String expected) {
    assertThat(Launch.of(tests).report()).isEqualTo(expected);
  }

  @Test
  void theManualsExampleIsReal() throws ClassNotFoundException {
    Manual.quotes("test", "com.shop.OrderTest");
    String report = Launch.of(Class.forName("com.shop.OrderTest")).output();
    Manual.shows("report", report.replaceAll("file:\\S*/target/", "file:///shop/target/"));
  }

  @Test
  void eachHelperAndLambdaOnTheWayShowsItsVariables() {
    assertReport(
        Kinds.Helper.class,
        """
        Kinds.Helper.test() failed at Kinds.java:54
          49 | lines.forEach(line -> checkQuantity(line, least));
          54 | assertTrue(quantity >= least);

        Values
          quantity >= least    false

        Local variables
          lines = List(2) [
            [0] Line { sku: "TEA", quantity: 2, price: BigDecimal 4.50 },
            [1] Line { sku: "MUG", quantity: 0, price: BigDecimal 9.00 } ]
          least = 1
        Local variables in a lambda at Kinds.java:49
          line = Line { sku: "MUG", quantity: 0, price: BigDecimal 9.00 }
        Local variables in checkQuantity() at Kinds.java:54
          checked = <same as line>
          quantity = 0L
        """);
  }

  @Test
  void aParameterizedTestShowsItsArgumentsAsGivenAndMasksASecretUnderAnyName() {
    assertReport(
        Kinds.Login.class,
        """
        Kinds.Login.test(String, String, TestInfo) failed at Kinds.java:64
          64 | assertTrue(typed.startsWith("hunter") || user.isEmpty());

        Values
          typed.startsWith("hunter")                      false
          user.isEmpty()                                  false
          typed.startsWith("hunter") || user.isEmpty()    false

        Arguments
          user = "noor"
          password = <redacted>
        Local variables
          user = "oor"
          typed = <redacted>
        """);
  }

  @Test
  void whatTheStatementNamesGetsRoomFirstAndTheRestALineEach() {
    assertReport(
        Many.Crowded.class,
        """
        Many.Crowded.test() failed at Many.java:56
          56 | assertTrue(named.isEmpty());

        Values
          named.isEmpty()    false

        Local variables
          named = List(1) [ Order { id: 0L, notes: Map(0) {},
            lines: List(200) [
              [0] Line { sku: "S0", quantity: 0, price: BigDecimal 3 },
              [1] Line { sku: "S1", quantity: 1, price: BigDecimal 3 },
              [2] Line { sku: "S2", quantity: 2, price: BigDecimal 3 },
              [3] Line { sku: "S3", quantity: 3, price: BigDecimal 3 },
              [4] Line { sku: "S4", quantity: 4, price: BigDecimal 3 },
              [5] Line { sku: "S5", quantity: 5, price: BigDecimal 3 },
              [6] Line { sku: "S6", quantity: 6, price: BigDecimal 3 },
              [7] Line { sku: "S7", quantity: 7, price: BigDecimal 3 },
              [8] Line { sku: "S8", quantity: 8, price: BigDecimal 3 },
              [9] Line { sku: "S9", quantity: 9, price: BigDecimal 3 },
              [10] Line { sku: "S10", quantity: 10, price: BigDecimal 3 },
              [11] Line { sku: "S11", quantity: 11, price: BigDecimal 3 },
              [12] Line { sku: "S12", quantity: 12, price: BigDecimal 3 },
              [13] Line { sku: "S13", quantity: 13, price: BigDecimal 3 },
              [14] Line { sku: "S14", quantity: 14, price: BigDecimal 3 },
              [15] Line { sku: "S15", quantity: 15, price: BigDecimal 3 },
              [16] Line { sku: "S16", quantity: 16, price: BigDecimal 3 },
              [17] Line { sku: "S17", quantity: 17, price: BigDecimal 3 },
              [18] Line { sku: "S18", quantity: 18, price: BigDecimal 3 },
              [19] Line { sku: "S19", quantity: 19, price: BigDecimal 3 },
              (...skipping 180 items...) ] } ]
          unnamed = List(2) [
            [0] Order { id: 0L,
              lines: List(200) [ Line {...}, Line {...}, Line {...}, (...skipping 197 items...) ],
              notes: Map(0) {} },
            [1] Order { id: 1L, lines: <same as unnamed[0].lines>, notes: Map(0) {} } ]
        Fields
          archive = List(3) [ Order {...}, Order {...}, Order {...} ]
        """);
  }

  @Test
  void aReferencePointsBackAndSaysWhichOfTwoNamesakesItMeans() {
    assertReport(
        Many.SameNames.class,
        """
        Many.SameNames.test() failed at Many.java:69
          69 | assertTrue(both.isEmpty());

        Values
          both.isEmpty()    false

        Local variables
          cart = ArrayList(1) [ "mug" ]
          both = List(2) [ <same as (the local cart)>, ArrayList(1) [ "tea" ] ]
        Fields
          cart = ArrayList(1) [ "tea" ]
          saved = <same as this.cart>
        """);
  }

  @Test
  void aFailInACatchShowsWhatWasCaughtAndSmallVariablesComeBeforeLargeOnes() {
    assertReport(
        Many.FailsInACatch.class,
        """
        Many.FailsInACatch.test() failed at Many.java:82
             Many.java:82 | fail(e.getMessage());
             Many.java:80 | new Pricing(500).perItem(1000, items);
          Pricing.java:12 | return total / items;

        Values
          e.getMessage()    "/ by zero"
        Values at Many.java:80
          new Pricing(500)    Pricing { shipping: 500 }

        Thrown
          exception = ArithmeticException { message: "/ by zero" }
        Local variables
          items = 0
          e = <same as exception>
          receipt = byte[400] [ 00 00 00 00 00 00 00 00 |........| (...skipping 392 items...) ]
          orders = List(1) [ Order { id: 0L, notes: Map(0) {},
            lines: List(200) [
              [0] Line { sku: "S0", quantity: 0, price: BigDecimal 1 },
              [1] Line { sku: "S1", quantity: 1, price: BigDecimal 1 },
              [2] Line { sku: "S2", quantity: 2, price: BigDecimal 1 },
              [3] Line { sku: "S3", quantity: 3, price: BigDecimal 1 },
              [4] Line { sku: "S4", quantity: 4, price: BigDecimal 1 },
              [5] Line { sku: "S5", quantity: 5, price: BigDecimal 1 },
              [6] Line { sku: "S6", quantity: 6, price: BigDecimal 1 },
              [7] Line { sku: "S7", quantity: 7, price: BigDecimal 1 },
              [8] Line { sku: "S8", quantity: 8, price: BigDecimal 1 },
              [9] Line { sku: "S9", quantity: 9, price: BigDecimal 1 },
              [10] Line { sku: "S10", quantity: 10, price: BigDecimal 1 },
              [11] Line { sku: "S11", quantity: 11, price: BigDecimal 1 },
              (...skipping 188 items...) ] } ]

        For the variables at Pricing.java:12, set vardump.junit.packages=com.shop.pricing\
        """);
  }

  @Test
  void aRepeatedTestSaysWhichRepetitionFailed() {
    assertReport(
        Kinds.Repeated.class,
        """
        Kinds.Repeated.test() [1] failed at Kinds.java:72
          72 | assertTrue(grade < 'C');

        Values
          grade < 'C'    false

        Local variables
          grade = 'F'

        Kinds.Repeated.test() [2] failed at Kinds.java:72
          72 | assertTrue(grade < 'C');

        Values
          grade < 'C'    false

        Local variables
          grade = 'F'
        """);
  }

  @Test
  void aDynamicTestShowsWhatItsLambdaCaptured() {
    assertReport(
        Kinds.Dynamic.class,
        """
        Kinds.Dynamic.test() > fits coffee failed at Kinds.java:88
          88 | assertTrue(length <= limit);

        Values
          length <= 3    false

        Local variables
          word = "coffee"
          length = 6
        Fields
          limit = 3
        """);
  }

  @Test
  void aTestInheritedFromAnInterfaceIsCovered() {
    assertReport(
        Kinds.Inherited.class,
        """
        Kinds.Inherited.test() failed at Kinds.java:99
          99 | assertEquals(0, size);

        Differences (expected -> actual)
          value  0 -> 1

        Local variables
          size = 1
        Fields
          stock = List(1) [ "tea" ]
        """);
  }

  @Test
  void aNestedTestShowsWatchedValuesAndItsOutersFieldsBeforeTearDown() {
    assertReport(
        Kinds.Outer.class,
        """
        Kinds.Outer.Inner.test() failed at Kinds.java:126
          126 | assertTrue(DumpOnFailure.watch("size", cart.size()) > 1);

        Values
          cart.size()                                     1
          DumpOnFailure.watch("size", cart.size()) > 1    false

        Watched
          size = 1
        Fields
          rate = 0.2
        Fields of Outer
          cart = ArrayList(1) [ "tea" ]
        """);
  }

  @Test
  void eachFailureInAssertAllHasItsLineDiffAndVariables() {
    assertReport(
        Kinds.Grouped.class,
        """
        Kinds.Grouped.test() failed at Kinds.java:135
          135 | assertAll(

        Failure 1 of 2 at Kinds.java:136
          136 | () -> assertEquals("MUG", line.sku()),

        Differences (expected -> actual)
          value  "MUG" -> "TEA"
        Values
          line.sku()    "TEA"

        Failure 2 of 2 at Kinds.java:140
          140 | assertEquals(400, cents);

        Differences (expected -> actual)
          value  400 -> 450

        Local variables
          line = Line { sku: "TEA", quantity: 2, price: BigDecimal 4.50 }
        Local variables of failure 2 in a lambda at Kinds.java:140
          cents = 450
        """);
  }

  @Test
  void eachSoftFailureInALoopShowsTheVariablesOfItsOwnTurn() {
    assertReport(
        Kinds.Soft.class,
        """
        Kinds.Soft.test() failed at Kinds.java:148
          148 | SoftAssertions.assertSoftly(

        Failure 1 of 2 at Kinds.java:152
          152 | softly.assertThat(square % 2).isEqualTo(0);

        Differences (expected -> actual)
          value  0 -> 1
        Values
          square % 2    1

        Failure 2 of 2 at Kinds.java:152
          152 | softly.assertThat(square % 2).isEqualTo(0);

        Differences (expected -> actual)
          value  0 -> 1
        Values
          square % 2    1

        Local variables of failure 1 in a lambda at Kinds.java:152
          n = 1
          square = 1
        Local variables of failure 2 in a lambda at Kinds.java:152
          n = 3
          square = 9
        """);
  }

  @Test
  void aSoftFailureShowsVariablesThatWereGoneWhenTheTestEnded() {
    assertReport(
        Kinds.InjectedSoft.class,
        """
        Kinds.InjectedSoft.test(SoftAssertions) failed at Kinds.java:163
          163 | softly.assertThat(line).isEqualTo(new Line("TEA", 3, "4.50"));

        Differences (expected -> actual)
          quantity  3 -> 2

        Local variables
          line = Line { sku: "TEA", quantity: 2, price: BigDecimal 4.50 }
        """);
  }

  @Test
  void anUnexpectedExceptionIsShownWithTheLineThatThrewIt() {
    assertReport(
        Kinds.Unexpected.class,
        """
        Kinds.Unexpected.test() failed at Kinds.java:173
           Kinds.java:173 | assertEquals(250, pricing.perItem(1000, 0));
          Pricing.java:12 | return total / items;

        Thrown
          exception = ArithmeticException { message: "/ by zero" }
        Local variables
          pricing = Pricing { shipping: 500 }

        For the variables at Pricing.java:12, set vardump.junit.packages=com.shop.pricing\
        """);
  }

  @Test
  void theWrongExceptionInAssertThrowsShowsTheLambdasVariables() {
    assertReport(
        Kinds.WrongException.class,
        """
        Kinds.WrongException.test() failed at Kinds.java:180
          180 | assertThrows(
          184 | Integer.parseInt(quantity);

        Thrown
          exception = NumberFormatException { message: "For input string: \\"two\\"" }
        Local variables in a lambda at Kinds.java:184
          quantity = "two"
        """);
  }

  @Test
  void aTestThatTimesOutShowsWhereItWasWaiting() {
    assertReport(
        Kinds.Slow.class,
        """
        Kinds.Slow.test() failed at Kinds.java:194
          194 | new CountDownLatch(waitingFor.length()).await();

        Values
          waitingFor.length()                        7
          new CountDownLatch(waitingFor.length())    CountDownLatch { count: 7L }

        Thrown
          exception = TimeoutException { message: "test() timed out after 1 second" }
        Local variables
          waitingFor = "payment"
        """);
  }

  @Test
  void aFailureOnATimeoutThreadBelongsToItsTest() {
    assertReport(
        Kinds.OnTimeoutThread.class,
        """
        Kinds.OnTimeoutThread.test() failed at Kinds.java:207
          203 | assertTimeoutPreemptively(
          207 | assertEquals(3, inside);

        Differences (expected -> actual)
          value  3 -> 2

        Local variables
          outside = 1
        Local variables in a lambda at Kinds.java:207
          inside = 2
        Watched
          seen = 2
        """);
  }

  @Test
  void anAssertionInsideAFutureIsTheRealFailure() {
    assertReport(
        Kinds.InFuture.class,
        """
        Kinds.InFuture.test() failed at Kinds.java:218
          220 | .join();
          218 | assertEquals("PAID", state);

        Differences (expected -> actual)
          value  "PAID" -> "NEW"

        Local variables in a lambda at Kinds.java:218
          state = "NEW"
        """);
  }

  @Test
  void aFailedSetUpIsCapturedBeforeTearDown() {
    assertReport(
        Kinds.BrokenSetUp.class,
        """
        Kinds.BrokenSetUp.test() failed in @BeforeEach setUp() at Kinds.java:231
          231 | Integer.parseInt(port);

        Thrown
          exception = NumberFormatException { message: "For input string: \\"eighty\\"" }
        Local variables
          port = "eighty"
        Fields
          cart = ArrayList(1) [ "tea" ]
        """);
  }

  @Test
  void aFailureInBeforeAllIsReported() {
    assertReport(
        Kinds.BrokenStart.class,
        """
        Kinds.BrokenStart failed in @BeforeAll start() at Kinds.java:247
          247 | Integer.parseInt(port);

        Thrown
          exception = NumberFormatException { message: "For input string: \\"eighty\\"" }
        Local variables
          port = "eighty"
        """);
  }

  @Test
  void aFailureInTearDownIsReported() {
    assertReport(
        Kinds.BrokenTearDown.class,
        """
        Kinds.BrokenTearDown.test() failed in @AfterEach tearDown() at Kinds.java:258
          258 | assertEquals(0, open);

        Differences (expected -> actual)
          value  0 -> 2

        Local variables
          open = 2
        """);
  }

  @Test
  void valuesAreReadBeforeCloseAndFinallyChangeThem() {
    assertReport(
        Kinds.CleansUp.class,
        """
        Kinds.CleansUp.test() failed at Kinds.java:270
          270 | assertTrue(cart.isEmpty() || session == null);

        Values
          cart.isEmpty()                       false
          session == null                      false
          cart.isEmpty() || session == null    false

        Local variables
          cart = ArrayList(1) [ "tea" ]
          session = AutoCloseable /* lambda in Kinds.CleansUp */ { captured: [ <same as cart> ] }
        """);
  }

  @Test
  void valuesThatAreAlikeNameTheClassThatLacksEquals() {
    assertReport(
        Kinds.WithoutEquals.class,
        """
        Kinds.WithoutEquals.test() failed at Kinds.java:280
          280 | assertEquals(List.of(new Customer("Mira", "a")), List.of(new Customer("Mira", "a")));

        No differences
          (alike field by field, but Customer does not override equals)
        """);
  }

  @Test
  void aRecursiveComparisonGetsADiffThatHidesSecrets() {
    assertReport(
        Kinds.Recursive.class,
        """
        Kinds.Recursive.test() failed at Kinds.java:289
          287 | assertThat(new Customer("Mira", "a"))
          288 |     .usingRecursiveComparison()
          289 |     .isEqualTo(new Customer("Noor", "b"));

        Differences (expected -> actual)
          name      "Noor" -> "Mira"
          password  <redacted> -> <redacted> (the secret differs)
        """);
  }

  @Test
  void aLambdaWhoseErrorAssertJOnlyQuotesShowsItsVariables() {
    assertReport(
        Kinds.InEachElement.class,
        """
        Kinds.InEachElement.test() failed at Kinds.java:308
          307 | assertThat(List.of("tea", "coffee"))
          308 |     .allSatisfy(
          311 | assertThat(length).isEqualTo(3);

        Differences (expected -> actual)
          value  3 -> 6

        Local variables in a lambda at Kinds.java:311
          word = "coffee"
          length = 6
        """);
  }

  @Test
  void containsExactlyOnASetIsComparedItemByItem() {
    assertReport(
        Kinds.SetInOrder.class,
        """
        Kinds.SetInOrder.test() failed at Kinds.java:320
          320 | assertThat(sizes).containsExactly("L", "M", "S");

        Differences (expected -> actual)
          [1]  "M" -> (missing)

        Local variables
          sizes = TreeSet(2) [ "L", "S" ]
        """);
  }

  @Test
  void aLambdaThatTimesOutShowsItsVariables() {
    assertReport(
        Kinds.TooSlow.class,
        """
        Kinds.TooSlow.test() failed at Kinds.java:327
          327 | assertTimeoutPreemptively(
          331 | new CountDownLatch(payments).await();

        Values at Kinds.java:331
          new CountDownLatch(payments)    CountDownLatch { count: 1L }

        Local variables in a lambda at Kinds.java:331
          payments = 1
        """);
  }
}
