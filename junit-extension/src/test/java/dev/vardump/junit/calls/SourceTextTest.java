package dev.vardump.junit.calls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SourceTextTest {
  private static final SourceText JAVA =
      java(
          """
          class Till {
            @Override
            int total(List<Line> lines) {
              int sum = lines.stream() // chain
                  .mapToInt(Line::cents)
                  .sum();
              if (sum == this.limit)
                sum -= rebate.cents + fee(sum);
              // a comment about fee(sum)
              return sum;
            }
          }
          """);

  static SourceText java(String code) {
    return new SourceText(code.lines().toList(), false);
  }

  static int lineOf(SourceText source, String marker) {
    List<String> found = source.lines.stream().filter(line -> line.contains(marker)).toList();
    assertThat(found).hasSize(1);
    return source.lines.indexOf(found.get(0)) + 1;
  }

  private static SourceText.Span statement(SourceText source, String marker) {
    return source.statementAt(lineOf(source, marker));
  }

  private static SourceText.Span span(SourceText source, String first, String last) {
    return new SourceText.Span(lineOf(source, first), lineOf(source, last));
  }

  @Test
  void aStatementSpansTheLinesOfAChain() {
    assertThat(statement(JAVA, "mapToInt")).isEqualTo(span(JAVA, "chain", ".sum()"));
  }

  @Test
  void aConditionWithoutBracesIsApartFromItsBody() {
    assertThat(statement(JAVA, "if (")).isEqualTo(span(JAVA, "if (", "if ("));
    assertThat(JAVA.isBranch(statement(JAVA, "if ("))).isTrue();
    assertThat(JAVA.isBranch(statement(JAVA, "rebate"))).isFalse();
  }

  @Test
  void aKotlinStatementEndsWithoutASemicolon() {
    SourceText kotlin =
        new SourceText(List.of("val a = items", "  .first()", "val b = 1 +", "  two"), true);
    assertThat(statement(kotlin, "val a")).isEqualTo(span(kotlin, "val a", "first"));
    assertThat(statement(kotlin, "two")).isEqualTo(span(kotlin, "val b", "two"));
  }

  @Test
  void variablesAreNotMethodsOrMembersOfOtherObjects() {
    assertThat(JAVA.variablesIn(statement(JAVA, "rebate"))).containsExactly("sum", "rebate");
    assertThat(JAVA.variablesIn(statement(JAVA, "if ("))).containsExactly("sum", "this.limit");
  }

  @Test
  void aComparisonIsNoAssignment() {
    assertThat(JAVA.assignsAny(statement(JAVA, "chain"), Set.of("sum"))).isTrue();
    assertThat(JAVA.assignsAny(statement(JAVA, "rebate"), Set.of("sum"))).isTrue();
    assertThat(JAVA.assignsAny(statement(JAVA, "if ("), Set.of("sum"))).isFalse();
  }

  @Test
  void aCallOrAMethodReferenceCountsAndACommentDoesNot() {
    assertThat(JAVA.calls(lineOf(JAVA, "rebate"), "fee")).isTrue();
    assertThat(JAVA.calls(lineOf(JAVA, "mapToInt"), "cents")).isTrue();
    assertThat(JAVA.calls(lineOf(JAVA, "rebate"), "cents")).isFalse();
    assertThat(JAVA.calls(lineOf(JAVA, "a comment"), "fee")).isFalse();
  }

  @Test
  void aBlockRunsFromTheHeaderToTheClosingBrace() {
    int last = lineOf(JAVA, "return");
    assertThat(JAVA.blockAround(lineOf(JAVA, "chain"), last))
        .isEqualTo(new SourceText.Span(lineOf(JAVA, "int total"), last + 1));
  }

  @Test
  void withoutSourceNoLineHasCode() {
    assertThat(java("").hasCode(3)).isFalse();
    assertThat(java("").statementAt(3)).isEqualTo(new SourceText.Span(3, 3));
  }
}
