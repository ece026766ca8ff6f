package dev.vardump.junit.report.console;

import static dev.vardump.junit.report.Reports.report;
import static dev.vardump.junit.report.Reports.values;
import static dev.vardump.junit.report.Reports.variables;
import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Line;
import dev.vardump.junit.report.Call;
import dev.vardump.junit.report.Priority;
import dev.vardump.junit.report.Report;
import dev.vardump.junit.report.ReportSection;
import dev.vardump.junit.report.Reports;
import dev.vardump.junit.report.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConsoleWriterTest {
  private record Wide(int a, int b, int c, int d, int e, int f) {}

  private final Line tea = new Line("TEA", 2, "4.50");
  private final List<Line> lines =
      IntStream.range(0, 50).mapToObj(i -> new Line("S" + i, i, "1")).toList();

  private static String variablesOf(Report report, int maxLines) {
    String text = String.join("\n", ConsoleWriter.write(report, maxLines));
    return text.substring(text.indexOf("Locals\n") + "Locals\n".length());
  }

  private static String related(Object... namesAndValues) {
    return variablesOf(
        report(List.of(), variables("Locals", Priority.RELATED, values(namesAndValues))), 40);
  }

  @Test
  void aReportHasItsFailureThenItsVariablesThenItsNotes() {
    List<Value> values = values("line", tea, "count", 7, "returned", true);
    Call call =
        new Call(
            "store.save",
            values.subList(0, 2),
            Call.Outcome.RETURNED,
            values.get(2),
            "nearest",
            List.of());
    Report report =
        report(
                List.of(new ReportSection.MockCallList("Calls", List.of(call), Priority.ANSWER)),
                variables("Locals", Priority.VARIABLE, values.subList(1, 2)))
            .withNotes(List.of("A note."));
    assertThat(String.join("\n", ConsoleWriter.write(report, 40)))
        .isEqualTo(
            """
            CartTest.total() failed at CartTest.java:31
              31 | check(cart);

            Calls
              store.save(
                line: Line { sku: "TEA", quantity: 2, price: BigDecimal 4.50 },
                count: 7) returned true /* nearest */

            Locals
              count = 7

            A note.""");
  }

  @Test
  void aListOfObjectsIsAColumnThatEndsWhereTheRoomDoes() {
    assertThat(
            variablesOf(
                report(List.of(), variables("Locals", Priority.RELATED, values("lines", lines))),
                11))
        .isEqualTo(
            """
              lines = List(50) [
                [0] Line { sku: "S0", quantity: 0, price: BigDecimal 1 },
                [1] Line { sku: "S1", quantity: 1, price: BigDecimal 1 },
                [2] Line { sku: "S2", quantity: 2, price: BigDecimal 1 },
                (...skipping 47 items...) ]
            """);
  }

  @Test
  void aValueRefersOnlyToOneAboveIt() {
    assertThat(related("first", List.of(tea), "line", tea, "again", tea))
        .isEqualTo(
            """
              first = List(1) [ Line { sku: "TEA", quantity: 2, price: BigDecimal 4.50 } ]
              line = Line { sku: "TEA", quantity: 2, price: BigDecimal 4.50 }
              again = <same as line>
            """);
  }

  @Test
  void aCycleEnds() {
    List<Object> ring = new ArrayList<>();
    ring.add(ring);
    assertThat(related("ring", ring)).isEqualTo("  ring = ArrayList(1) [ <cycle: ring> ]\n");
  }

  @Test
  void aLongRunIsOneItem() {
    assertThat(related("zeroes", new int[64]))
        .isEqualTo("  zeroes = int[64] [ 0 /* 64 times */ ]\n");
  }

  @Test
  void aTextKeepsItsLinesOnlyWhereItIsRelatedToTheFailure() {
    List<Value> text = values("csv", "a,b\n1,2\n3,4");
    assertThat(related("csv", "a,b\n1,2\n3,4").lines()).hasSizeGreaterThan(2);
    assertThat(variablesOf(report(List.of(), variables("Locals", Priority.VARIABLE, text)), 40))
        .isEqualTo("  csv = \"a,b\\n1,2\\n3,4\"\n");
  }

  @Test
  void everyLimitIsKept() {
    Report report =
        report(
                List.of(
                    variables(
                        "Values", Priority.ANSWER, values("a", lines, "b", "x\n".repeat(99)))),
                variables(
                    "Locals", Priority.RELATED, values("c", lines, "d", new byte[999], "e", 1)))
            .withNotes(List.of("A note."));
    for (int maxLines = 1; maxLines < 60; maxLines++) {
      assertThat(ConsoleWriter.write(report, maxLines))
          .hasSizeLessThanOrEqualTo(maxLines)
          .startsWith(report.heading())
          .noneMatch(line -> line.contains("\n"));
    }
  }

  @Test
  void aValueIsPrintedOnOneLineOfAGivenWidth() {
    ValuePrinter printer = new ValuePrinter(Reports.RULES.settings());
    Value value = values("line", tea).get(0);
    assertThat(printer.line(value, 60))
        .isEqualTo("Line { sku: \"TEA\", quantity: 2, price: BigDecimal 4.50 }");
    Value wide = values("wide", new Wide(1, 2, 3, 4, 5, 6)).get(0);
    assertThat(printer.line(wide, 32)).isEqualTo("Wide { a: 1, b: 2, c: 3, ... }");
    assertThat(printer.line(new Value(value.tree(), value.root(), "changed since"), 60))
        .isEqualTo("Line {...} /* changed since */");
  }
}
