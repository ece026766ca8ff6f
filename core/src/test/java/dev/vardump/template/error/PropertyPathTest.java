package dev.vardump.template.error;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PropertyPathTest {
  private static List<String> pathsIn(String expression) {
    return PropertyPath.allIn(expression).stream().map(PropertyPath::text).toList();
  }

  @Test
  void pathsInArgumentsAndBracketsAreFoundToo() {
    assertThat(pathsIn("#dates.format(a.b(c[i.n]).d, 1) + @prices?.all"))
        .containsExactly(
            "#dates.format(a.b(c[i.n]).d, 1)", "a.b(c[i.n]).d", "c[i.n]", "i.n", "@prices?.all");
  }

  @Test
  void aBracketOrCommaInAStringIsText() {
    assertThat(PropertyPath.of("a.f(')', \",\", g(1, 2))").last().arguments())
        .containsExactly("')'", "\",\"", "g(1, 2)");
  }

  @Test
  void aQuotedIndexIsAName() {
    assertThat(PropertyPath.of("a['b'][0]?first").steps())
        .map(step -> step.kind() + " " + step.name())
        .containsExactly("NAME a", "NAME b", "INDEX 0", "INDEX 0");
  }

  @Test
  void anUnclosedBracketEndsThePath() {
    assertThat(pathsIn("a.b(1 + c.d[2")).containsExactly("a.b", "c.d");
    assertThat(PropertyPath.of("a.b + 1")).isNull();
  }
}
