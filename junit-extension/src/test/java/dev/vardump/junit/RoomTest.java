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
              outcome = Outcome {
                problems: List(1) [ Problem { field: "type", code: "required" } ],
                orders: Map(2) { "first of the morning" => Order {...}, "last of the evening" => Order {...} },
                drafts: Map(2) { "first of the morning" => Order {...}, "last of the evening" => Order {...} }
              }
            """);
  }

  @Test
  void whatTheStatementNamesComesFirst() {
    assertThat(variablesOf("namedLast"))
        .isEqualTo(
            """
            Local variables
              moved = 0
              before = List(8) [ 100, 101, 102, 103, 104, 105, 106, 107 ]
              after = List(8) [ 200, 201, 202, 203, 204, 205, 206, 207 ]
            """);
  }

  @Test
  void aSecondNameForACutValueRefersToTheFirst() {
    assertThat(variablesOf("twoNames")).endsWith("items...)\n  ]\n  kept = <same as all>\n");
  }

  @Test
  void aTextIsNotCutByLessThanTheMarkTakes() {
    assertThat(variablesOf("shortTexts"))
        .isEqualTo(
            """
            Local variables
              sheet = Sheet {
                lineEnd: "\\n",
                written: "1\\r\\n2\\r\\n3\\r\\n",
                orders: Map(2) { "first of the morning" => Order {...}, "last of the evening" => Order {...} }
              }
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
                    [1] Problem { field: "name", code: "taken" }
                  ]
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
                  List(2) [
                    [0] Flag { name: "file", help: "The file to read from", (...skipping 3 fields...) },
                    [1] Flag { name: "folder", help: "The folder to read from", (...skipping 3 fields...) }
                  ]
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
              first = Address {
                street: "12 Harbour Road", district: "Port Chalmers", city: "Dunedin", postcode: "9023",
                country: "New Zealand"
              }
              second = Address {
                street: "12 Harbour Road", district: "Port Chalmers", city: "Dunedin", postcode: "9023",
                country: "New Zealand"
              }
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
}
