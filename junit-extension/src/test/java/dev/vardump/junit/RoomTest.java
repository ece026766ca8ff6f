package dev.vardump.junit;

import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Crowded;
import org.junit.jupiter.api.Test;

class RoomTest {
  private static String variablesOf(String test) {
    String report = Launch.ofMethod(Crowded.class, test, "vardump.junit.lines=16").report();
    return report.substring(report.indexOf("Local variables"));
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
}
