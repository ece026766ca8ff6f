package dev.vardump.junit;

import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Crowded;
import com.shop.Instances;
import org.junit.jupiter.api.Test;

/** Checks which priority the collector gives to values. The fitting has tests of its own. */
class RoomTest {
  private static String reportOf(Class<?> tests, String test) {
    return Fixtures.withoutLineNumbers(Launch.ofMethod(tests, test).report());
  }

  private static String valuesOf(String test) {
    String report = reportOf(Crowded.class, test);
    return report.substring(report.indexOf("Values"), report.indexOf("Local variables"));
  }

  @Test
  void aSmallLinkOfAChainIsShownWhole() {
    assertThat(valuesOf("smallLink"))
        .isEqualTo(
            """
            Values
              outcome.problems()
                  List(2) [
                    [0] Problem { field: "type", code: "required" },
                    [1] Problem { field: "name", code: "taken" } ]
              outcome.problems().get(0)                           Problem { field: "type", code: "required" }
              outcome.problems().get(0).field()                   "type"
              outcome.problems().get(0).field().equals("name")    false

            """);
  }

  @Test
  void shortFieldsShareTheirLines() {
    assertThat(reportOf(Instances.class, "twice"))
        .isEqualTo(
            """
            Instances.twice() failed at Instances.java:#
              # | assertSame(first, second);

            No differences
              (alike field by field, but not the same instance)

            Local variables
              first = Address { street: "12 Harbour Road", district: "Port Chalmers", city: "Dunedin",
                postcode: "9023", country: "New Zealand" }
              second = Address { street: "12 Harbour Road", district: "Port Chalmers", city: "Dunedin",
                postcode: "9023", country: "New Zealand" }
            """);
  }

  @Test
  void aParsersTokenIsShownThoughItIsCalledActual() {
    assertThat(reportOf(Crowded.class, "parsersToken"))
        .isEqualTo(
            """
            Crowded.parsersToken() failed at Crowded.java:#
              # | assertTrue(actualToken.start() > expectedToken.length());

            Values
              actualToken.start()                             4
              expectedToken.length()                          <redacted>
              actualToken.start() > expectedToken.length()    false

            Local variables
              actualToken = Token { type: "COMMENT", start: 4 }
              expectedToken = <redacted>
            """);
  }

  @Test
  void theManualsExampleIsReal() {
    Manual.shows("packed", Launch.ofMethod(Crowded.class, "wideObjects").wholeReport());
  }

  @Test
  void rowsDoNotBuryTheException() {
    assertThat(reportOf(Crowded.class, "largeArgument"))
        .isEqualTo(
            """
            Crowded.largeArgument() failed at Crowded.java:#
              # | sent.add(submit());

            Values
              submit()    Outcome { problems: List(1) [...], orders: Map(2) {...}, drafts: Map(2) {...} }

            Thrown
              exception = UnsupportedOperationException { message: null }
            Local variables
              sent = List(0) []
            """);
  }

  @Test
  void aLongChainStartsWithItsRootAndRepeatsNoMessage() {
    assertThat(reportOf(Crowded.class, "wrapped"))
        .isEqualTo(
            """
            Crowded.wrapped() failed at Crowded.java:#
              # | throw new IllegalStateException("Not sent: " + cause, cause);
              # | Exception cause = new RuntimeException(new IllegalArgumentException("No such depot"));

            Values
              "Not sent: " + cause
                  "Not sent: java.lang.RuntimeException: java.lang.IllegalArgumentException: No such depot"

            Thrown
              rootCause = IllegalArgumentException { message: "No such depot" }
              exception = IllegalStateException { message: "Not sent: ...",
                cause: RuntimeException { cause: <same as rootCause> } }
            Local variables
              cause = RuntimeException { cause: <same as rootCause> }
            """);
  }
}
