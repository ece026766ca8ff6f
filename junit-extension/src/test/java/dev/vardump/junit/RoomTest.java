package dev.vardump.junit;

import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Crowded;
import com.shop.Instances;
import org.junit.jupiter.api.Test;

class RoomTest {
  private static String variablesOf(String test) {
    String report = Launch.ofMethod(Crowded.class, test, "vardump.junit.lines=16").report();
    return report.substring(report.indexOf("Local variables"));
  }

  private static String valuesOf(String test) {
    String report = Launch.ofMethod(Crowded.class, test).report();
    return report.substring(report.indexOf("Values"), report.indexOf("Local variables"));
  }

  @Test
  void aLongFieldDoesNotKeepAShortOneFolded() {
    assertThat(variablesOf("shortFieldFirst"))
        .isEqualTo(
            """
            Local variables
              outcome = Outcome { problems: List(1) [ Problem { field: "type", code: "required" } ],
                orders: Map(2) {
                  "first of the morning" => Order { id: 1L, lines: List(1) [...], notes: Map(1) {...} },
                  "last of the evening" => Order { id: 2L, lines: List(1) [...], notes: Map(1) {...} } },
                drafts: Map(2) {
                  "first of the morning" => Order { id: 1L, lines: List(1) [...], notes: Map(1) {...} },
                  "last of the evening" => Order { id: 2L, lines: List(1) [...], notes: Map(1) {...} } } }
            """);
  }

  @Test
  void whatTheStatementNamesComesFirst() {
    assertThat(variablesOf("namedLast"))
        .isEqualTo(
            """
            Local variables
              moved = 0
              before = List(24) [ 100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114,
                115, 116, 117, 118, 119, 120, 121, 122, 123 ]
              after = List(24) [ 200, 201, 202, 203, 204, 205, 206, 207, 208, 209, 210, 211, 212, 213, 214, 215,
                216, 217, 218, 219, 220, 221, 222, 223 ]
            """);
  }

  @Test
  void aSecondNameForACutValueRefersToTheFirst() {
    assertThat(variablesOf("twoNames")).endsWith("items...) ]\n  kept = <same as all>\n");
  }

  @Test
  void aTextIsNotCutByLessThanTheMarkTakes() {
    assertThat(variablesOf("shortTexts"))
        .isEqualTo(
            """
            Local variables
              sheet = Sheet { lineEnd: "\\n", written: "1\\r\\n2\\r\\n3\\r\\n",
                orders: Map(2) {
                  "first of the morning" => Order { id: 1L, lines: List(1) [...], notes: Map(1) {...} },
                  "last of the evening" => Order { id: 2L, lines: List(1) [...], notes: Map(1) {...} } } }
            """);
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
  void objectsThatAreCutKeepTheFieldsThatTellThemApart() {
    assertThat(valuesOf("alikeAtFirst"))
        .isEqualTo(
            """
            Values
              List.copyOf(flags)
                  List(3) [
                    [0] Flag { name: "file", help: "The file to read from", (...skipping 3 fields...) },
                    [1] Flag { name: "folder", help: "The folder to read from", (...skipping 3 fields...) },
                    [2] Flag { name: "list", help: "The list to read from", (...skipping 3 fields...) } ]
              List.copyOf(flags).stream().anyMatch(f -> f.name().isEmpty())    false

            """);
  }

  @Test
  void shortFieldsShareTheirLines() {
    assertThat(Launch.ofMethod(Instances.class, "twice").report())
        .isEqualTo(
            """
            Instances.twice() failed at Instances.java:19
              19 | assertSame(first, second);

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
    assertThat(Launch.ofMethod(Crowded.class, "parsersToken").report())
        .isEqualTo(
            """
            Crowded.parsersToken() failed at Crowded.java:77
              77 | assertTrue(actualToken.start() > expectedToken.length());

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
  void innerObjectsSumUpTheirNullsAndWhatTheyShareButNotTheirSecrets() {
    assertThat(Launch.ofMethod(Crowded.class, "wideObjects").report())
        .isEqualTo(
            """
            Crowded.wideObjects() failed at Crowded.java:114
              114 | assertTrue(team.contains(alone));

            Values
              team.contains(alone)    false

            Local variables
              alone = Account { user: "ana", password: <redacted>, plan: "monthly", region: "Otago", seats: 1,
                roles: List(0) [], phone: null, street: null, city: null, postcode: null }
              team = List(2) [
                [0] Account { user: "mira", password: <redacted>, plan: "monthly", region: "Otago", seats: 1,
                  roles: List(0) [], <null: phone, street, city, postcode> },
                [1] Account { user: "tom", password: <redacted>, <8 more fields as in the first> } ]
            """);
  }

  @Test
  void theManualsExampleIsReal() {
    Manual.shows("packed", Launch.ofMethod(Crowded.class, "wideObjects").report());
  }

  @Test
  void aShortReportIsNotPacked() {
    assertThat(Launch.ofMethod(Crowded.class, "fewLines").report())
        .isEqualTo(
            """
            Crowded.fewLines() failed at Crowded.java:120
              120 | assertTrue(flag.required());

            Values
              flag.required()    false

            Local variables
              flag = Flag {
                arity: 1,
                values: List(1) [ "orders.csv" ],
                required: false,
                name: "file",
                help: "The file to read from"
              }
            """);
  }

  @Test
  void rowsLeaveTheExceptionInTheFirstFifteenLines() {
    assertThat(Launch.ofMethod(Crowded.class, "largeArgument").report())
        .isEqualTo(
            """
            Crowded.largeArgument() failed at Crowded.java:126
              126 | sent.add(submit());

            Values
              submit()
                  Outcome { problems: List(1) [ Problem { field: "type", code: "required" } ],
                    orders: Map(2) {
                      "first of the morning" => Order { id: 1L, lines: List(1) [...], notes: Map(1) {...} },
                      "last of the evening" => Order { id: 2L, lines: List(1) [...], notes: Map(1) {...} } },
                    drafts: Map(2) { "first of the morning" => Order {...},
                      "last of the evening" => Order {...} } }

            Thrown
              exception = UnsupportedOperationException { message: null }
            Local variables
              sent = List(0) []
            """);
  }

  @Test
  void aLongChainStartsWithItsRootAndRepeatsNoMessage() {
    assertThat(Launch.ofMethod(Crowded.class, "wrapped").report())
        .isEqualTo(
            """
            Crowded.wrapped() failed at Crowded.java:132
              132 | throw new IllegalStateException("Not sent: " + cause, cause);
              131 | Exception cause = new RuntimeException(new IllegalArgumentException("No such depot"));

            Values
              "Not sent: " + cause
                  "Not sent: java.lang.RuntimeException: java.lang.IllegalArgumentException: No such depot"

            Thrown
              rootCause = IllegalArgumentException { message: "No such depot" }
              exception = IllegalStateException { message: "Not sent: ...",
                cause: RuntimeException { cause: <same as rootCause> } }
            Local variables
              cause = RuntimeException { cause: IllegalArgumentException { message: "No such depot" } }
            """);
  }

  @Test
  void aReportStaysPackedRatherThanBeCut() {
    assertThat(Launch.ofMethod(Crowded.class, "shortOnlyWhenPacked").report())
        .isEqualTo(
            """
            Crowded.shortOnlyWhenPacked() failed at Crowded.java:141
              141 | assertTrue(slots.isEmpty());

            Values
              slots.isEmpty()    false

            Local variables
              slots = List(2) [
                [0] Slot { id: "a", seats: 5, <null: from, to, host, room> },
                [1] Slot { id: "b", seats: 6, <null: from, to, host, room> } ]
            """);
  }
}
