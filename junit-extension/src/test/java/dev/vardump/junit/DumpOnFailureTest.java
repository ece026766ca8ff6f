package dev.vardump.junit;

import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Kinds;
import com.shop.Many;
import org.junit.jupiter.api.Test;

class DumpOnFailureTest {
  private static void assertReport(Class<?> tests, String expected) {
    assertThat(Fixtures.withoutLineNumbers(Launch.of(tests).report())).isEqualTo(expected);
  }

  @Test
  void withoutCallsTheReportNamesThePackageWhoseVariablesItLacks() {
    assertThat(Launch.of(Kinds.Unexpected.class, "vardump.junit.calls=false").wholeReport())
        .doesNotContain("Calls at")
        .endsWith("set vardump.junit.packages=com.shop.pricing");
  }

  @Test
  void theManualsExampleIsReal() throws ClassNotFoundException {
    Manual.quotes("test", "com.shop.OrderTest");
    String report = Launch.of(Class.forName("com.shop.OrderTest")).output();
    Manual.shows("report", report.replaceAll("file:\\S*/target/", "file:///shop/target/"));
  }

  @Test
  void theHeadingTheSourceAndTheTitlesHaveTheRightLineNumbers() {
    int call = Fixtures.line(Kinds.class, "class Helper", "lines.forEach(");
    int check = Fixtures.line(Kinds.class, "class Helper", "assertTrue(quantity");
    assertThat(Launch.of(Kinds.Helper.class).report())
        .startsWith("Kinds.Helper.test() failed at Kinds.java:" + check + "\n")
        .contains(" " + call + " | lines.forEach(", " " + check + " | assertTrue(quantity")
        .contains("in a lambda at Kinds.java:" + call + "\n");
  }

  @Test
  void eachHelperAndLambdaOnTheWayShowsItsVariables() {
    assertReport(
        Kinds.Helper.class,
        """
        Kinds.Helper.test() failed at Kinds.java:#
          # | lines.forEach(line -> checkQuantity(line, least));
          # | assertTrue(quantity >= least);

        Values
          quantity >= least    false

        Local variables
          lines = List(2) [
            [0] Line { sku: "TEA", quantity: 2, price: BigDecimal 4.50 },
            [1] Line { sku: "MUG", quantity: 0, price: BigDecimal 9.00 } ]
          least = 1
        Local variables in a lambda at Kinds.java:#
          line = Line { sku: "MUG", quantity: 0, price: BigDecimal 9.00 }
        Local variables in checkQuantity() at Kinds.java:#
          checked = <same as line>
          quantity = 0L
        """);
  }

  @Test
  void aParameterizedTestShowsItsArgumentsAsGivenAndMasksASecretUnderAnyName() {
    assertReport(
        Kinds.Login.class,
        """
        Kinds.Login.test(String, String, TestInfo) failed at Kinds.java:#
          # | assertTrue(typed.startsWith("hunter") || user.isEmpty());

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
        Many.Crowded.test() failed at Many.java:#
          # | assertTrue(named.isEmpty());

        Values
          named.isEmpty()    false

        Local variables
          unnamed = List(2) [ Order {...}, Order {...} ]
          named = List(1) [
            [0] Order { id: 0L,
              lines: List(200) [
                [0] Line { sku: "S0", quantity: 0, price: BigDecimal 3 },
                [1] Line { sku: "S1", quantity: 1, price: BigDecimal 3 },
                [2] Line { sku: "S2", quantity: 2, price: BigDecimal 3 },
                [3] Line { sku: "S3", quantity: 3, price: BigDecimal 3 },
                [4] Line { sku: "S4", quantity: 4, price: BigDecimal 3 },
                [5] Line { sku: "S5", quantity: 5, price: BigDecimal 3 },
                [6] Line { sku: "S6", quantity: 6, price: BigDecimal 3 },
                (...skipping 193 items...) ],
              notes: Map(0) {} } ]
        Fields
          archive = List(3) [ Order {...}, Order {...}, Order {...} ]
        """);
  }

  @Test
  void noReferenceUsesANameThatTwoVariablesHave() {
    assertReport(
        Many.SameNames.class,
        """
        Many.SameNames.test() failed at Many.java:#
          # | assertTrue(both.isEmpty());

        Values
          both.isEmpty()    false

        Local variables
          cart = ArrayList(1) [ "mug" ]
          both = List(2) [ ArrayList(1) [ "mug" ], ArrayList(1) [ "tea" ] ]
        Fields
          cart = ArrayList(1) [ "tea" ]
          saved = ArrayList(1) [ "tea" ]
        """);
  }

  @Test
  void aFailInACatchShowsWhatWasCaught() {
    assertReport(
        Many.FailsInACatch.class,
        """
        Many.FailsInACatch.test() failed at Many.java:#
          Many.java:# | fail(e.getMessage());
          Many.java:# | new Pricing(500).perItem(1000, items);
          Pricing.java:# | return total / items;

        Values
          e.getMessage()    "/ by zero"
        Values at Many.java:#
          new Pricing(500)    Pricing { shipping: 500 }

        Thrown
          exception = ArithmeticException { message: "/ by zero" }
        Local variables
          orders = List(1) [ Order { id: 0L, lines: List(200) [...], notes: Map(0) {} } ]
          receipt = byte[400] [ 00 00 00 00 00 00 00 00 |........| (...skipping 392 items...) ]
          items = 0
          e = <same as exception>
        """);
  }

  @Test
  void aRepeatedTestSaysWhichRepetitionFailed() {
    assertReport(
        Kinds.Repeated.class,
        """
        Kinds.Repeated.test() [1] failed at Kinds.java:#
          # | assertTrue(grade < 'C');

        Values
          grade < 'C'    false

        Local variables
          grade = 'F'

        Kinds.Repeated.test() [2] failed at Kinds.java:#
          # | assertTrue(grade < 'C');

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
        Kinds.Dynamic.test() > fits coffee failed at Kinds.java:#
          # | assertTrue(length <= limit);

        Values
          length <= limit    false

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
        Kinds.Inherited.test() failed at Kinds.java:#
          # | assertEquals(0, size);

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
        Kinds.Outer.Inner.test() failed at Kinds.java:#
          # | assertTrue(DumpOnFailure.watch("size", cart.size()) > 1);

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
        Kinds.Grouped.test() failed at Kinds.java:#
          # | assertAll(

        Failure 1 of 2 at Kinds.java:#
          # | () -> assertEquals("MUG", line.sku()),

        Differences (expected -> actual)
          value  "MUG" -> "TEA"
        Values
          line.sku()    "TEA"

        Failure 2 of 2 at Kinds.java:#
          # | assertEquals(400, cents);

        Differences (expected -> actual)
          value  400 -> 450

        Local variables
          line = Line { sku: "TEA", quantity: 2, price: BigDecimal 4.50 }
        Local variables of failure 2 in a lambda at Kinds.java:#
          cents = 450
        """);
  }

  @Test
  void eachSoftFailureInALoopShowsTheVariablesOfItsOwnTurn() {
    assertReport(
        Kinds.Soft.class,
        """
        Kinds.Soft.test() failed at Kinds.java:#
          # | SoftAssertions.assertSoftly(

        Failure 1 of 2 at Kinds.java:#
          # | softly.assertThat(square % 2).isEqualTo(0);

        Differences (expected -> actual)
          value  0 -> 1
        Values
          square % 2    1

        Failure 2 of 2 at Kinds.java:#
          # | softly.assertThat(square % 2).isEqualTo(0);

        Differences (expected -> actual)
          value  0 -> 1
        Values
          square % 2    1

        Local variables of failure 1 in a lambda at Kinds.java:#
          n = 1
          square = 1
        Local variables of failure 2 in a lambda at Kinds.java:#
          n = 3
          square = 9
        """);
  }

  @Test
  void aSoftFailureShowsVariablesThatWereGoneWhenTheTestEnded() {
    assertReport(
        Kinds.InjectedSoft.class,
        """
        Kinds.InjectedSoft.test(SoftAssertions) failed at Kinds.java:#
          # | softly.assertThat(line).isEqualTo(new Line("TEA", 3, "4.50"));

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
        Kinds.Unexpected.test() failed at Kinds.java:#
          Kinds.java:# | assertEquals(250, pricing.perItem(1000, 0));
          Pricing.java:# | return total / items;

        Thrown
          exception = ArithmeticException { message: "/ by zero" }
        Local variables
          pricing = Pricing { shipping: 500 }
        """);
  }

  @Test
  void theWrongExceptionInAssertThrowsShowsTheLambdasVariables() {
    assertReport(
        Kinds.WrongException.class,
        """
        Kinds.WrongException.test() failed at Kinds.java:#
          # | assertThrows(
          # | Integer.parseInt(quantity);

        Thrown
          exception = NumberFormatException { message: "For input string: \\"two\\"" }
        Local variables in a lambda at Kinds.java:#
          quantity = "two"
        """);
  }

  @Test
  void aTestThatTimesOutShowsWhereItWasWaiting() {
    assertReport(
        Kinds.Slow.class,
        """
        Kinds.Slow.test() failed at Kinds.java:#
          # | new CountDownLatch(waitingFor.length()).await();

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
        Kinds.OnTimeoutThread.test() failed at Kinds.java:#
          # | assertTimeoutPreemptively(
          # | assertEquals(3, inside);

        Differences (expected -> actual)
          value  3 -> 2

        Local variables
          outside = 1
        Local variables in a lambda at Kinds.java:#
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
        Kinds.InFuture.test() failed at Kinds.java:#
          # | .join();
          # | assertEquals("PAID", state);

        Differences (expected -> actual)
          value  "PAID" -> "NEW"

        Local variables in a lambda at Kinds.java:#
          state = "NEW"
        """);
  }

  @Test
  void aFailedSetUpIsCapturedBeforeTearDown() {
    assertReport(
        Kinds.BrokenSetUp.class,
        """
        Kinds.BrokenSetUp.test() failed in @BeforeEach setUp() at Kinds.java:#
          # | Integer.parseInt(port);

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
        Kinds.BrokenStart failed in @BeforeAll start() at Kinds.java:#
          # | Integer.parseInt(port);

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
        Kinds.BrokenTearDown.test() failed in @AfterEach tearDown() at Kinds.java:#
          # | assertEquals(0, open);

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
        Kinds.CleansUp.test() failed at Kinds.java:#
          # | assertTrue(cart.isEmpty() || session == null);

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
        Kinds.WithoutEquals.test() failed at Kinds.java:#
          # | assertEquals(List.of(new Customer("Mira", "a")), List.of(new Customer("Mira", "a")));

        No differences
          (alike field by field, but Customer does not override equals)
        """);
  }

  @Test
  void aRecursiveComparisonGetsADiffThatHidesSecrets() {
    assertReport(
        Kinds.Recursive.class,
        """
        Kinds.Recursive.test() failed at Kinds.java:#
          # | assertThat(new Customer("Mira", "a"))
          # |     .usingRecursiveComparison()
          # |     .isEqualTo(new Customer("Noor", "b"));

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
        Kinds.InEachElement.test() failed at Kinds.java:#
          # | assertThat(List.of("tea", "coffee"))
          # |     .allSatisfy(
          # | assertThat(length).isEqualTo(3);

        Differences (expected -> actual)
          value  3 -> 6

        Local variables in a lambda at Kinds.java:#
          word = "coffee"
          length = 6
        """);
  }

  @Test
  void containsExactlyOnASetIsComparedItemByItem() {
    assertReport(
        Kinds.SetInOrder.class,
        """
        Kinds.SetInOrder.test() failed at Kinds.java:#
          # | assertThat(sizes).containsExactly("L", "M", "S");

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
        Kinds.TooSlow.test() failed at Kinds.java:#
          # | assertTimeoutPreemptively(
          # | new CountDownLatch(payments).await();

        Values at Kinds.java:#
          new CountDownLatch(payments)    CountDownLatch { count: 1L }

        Local variables in a lambda at Kinds.java:#
          payments = 1
        """);
  }
}
