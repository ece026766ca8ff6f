package dev.vardump.junit.expression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavaExpressionParserTest {
  private static List<String> expressionsOn(int line, String source) {
    SourceTokens tokens = new SourceTokens(source, false);
    return JavaExpressionParser.expressionsOn(tokens, line, line).stream()
        .map(syntax -> tokens.text(syntax.first(), syntax.last()))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a < b && c > (d)",
        "(Map<String, List<int[]>>) raw",
        "(Runnable & Serializable) () -> run()",
        "items.toArray(String[]::new)",
        "f(List<String>::size, int[].class)",
        "outer.new Inner<>(1) { int n = 2; }",
        "new int[][] {{1}, {2, 3},}",
        "x >>>= 1.e+3 - .5f - 0xE-1",
        "o instanceof Point(int x, int y) ? x : -1"
      })
  void anExpressionIsFoundWhole(String expression) {
    assertThat(expressionsOn(1, "return " + expression + ";")).contains(expression);
  }

  @Test
  void aConditionInParenthesesIsNotACast() {
    assertThat(expressionsOn(1, "if (open) close();")).containsExactly("open", "close()", "close");
  }

  @Test
  void aStatementIsFoundFromAnyOfItsLinesAndWithoutItsComments() {
    String source =
        """
        before();
        total = cart // the full one
            .total(
                2);
        """;
    assertThat(expressionsOn(4, source)).contains("cart.total(2)").doesNotContain("before()");
  }

  @Test
  void aLongLabelLosesInnerArgumentsAndNeverPartOfALiteral() {
    String literal = "\"" + "x".repeat(90) + "\"";
    assertThat(LabelShortener.shorten("f(a, g(" + literal + "))", false)).isEqualTo("f(a, g(...))");
    assertThat(LabelShortener.shorten(literal + " + name", false)).isEqualTo("...+ name");
  }
}
