package dev.vardump.junit.calls;

import static dev.vardump.junit.calls.SourceTextTest.lineOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QuotedLinesTest {
  private static final SourceText SOURCE =
      SourceTextTest.java(
          """
          int price(int cents) {
            int fee = 5;
            if (cents > 100) {
              log(cents);
              return 0;
            }
            fee += 1;
            count(cents);
            return fee;
            return first()
                .second()
                .third();
          } // end
          """);

  private static List<Integer> lines(String... markers) {
    return Stream.of(markers).map(marker -> lineOf(SOURCE, marker)).toList();
  }

  private static List<Integer> ending(String... ran) {
    return QuotedLines.ending(lines(ran), lineOf(SOURCE, ran[ran.length - 1]), SOURCE);
  }

  @Test
  void theConditionThatLedToTheExitIsQuoted() {
    assertThat(ending("int fee", "if (", "log", "return 0")).isEqualTo(lines("if (", "return 0"));
  }

  @Test
  void aLaterAssignmentOfTheResultReplacesTheCondition() {
    assertThat(ending("int fee", "if (", "fee +=", "count", "return fee"))
        .isEqualTo(lines("fee +=", "return fee"));
  }

  @Test
  void aClosingBraceIsNotQuoted() {
    assertThat(ending("log", "count", "// end")).isEqualTo(lines("log", "count"));
  }

  @Test
  void theLastLineThatRanStandsInForAnUnknownExit() {
    assertThat(QuotedLines.ending(lines("if (", "log"), 0, SOURCE)).isEqualTo(lines("if (", "log"));
  }

  @Test
  void aLongStatementIsQuotedWithOneNeighbour() {
    assertThat(QuotedLines.statementAt(lineOf(SOURCE, "third"), SOURCE))
        .isEqualTo(lines("second", "third"));
    assertThat(QuotedLines.statementAt(lineOf(SOURCE, "first"), SOURCE))
        .isEqualTo(lines("first", "second"));
  }

  @Test
  void nothingIsQuotedWithoutSource() {
    assertThat(QuotedLines.ending(List.of(1, 2), 2, SourceTextTest.java(""))).isEmpty();
  }
}
