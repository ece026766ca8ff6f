package dev.vardump.junit.expression;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.junit.Fixtures;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;

class VariableUsageTest {
  int shipping;

  int sample(int price, int count) {
    int total = Math.max(price, 0) + Math.abs(shipping); // spread over lines
    count++;
    IntSupplier later = () -> total;
    shipping = later.getAsInt();
    return count;
  }

  private static VariableUsage at(String marker) throws IOException {
    try (InputStream in = VariableUsageTest.class.getResourceAsStream("VariableUsageTest.class")) {
      int line = Fixtures.line(VariableUsageTest.class, "int sample(", marker);
      return VariableUsage.at(in.readAllBytes(), "sample", line);
    }
  }

  @Test
  void aStatementOnSeveralLinesCountsWhole() throws IOException {
    assertThat(at("Math.abs").reads()).containsExactly("price", "shipping");
    assertThat(at("Math.abs").assigns()).containsExactly("total");
  }

  @Test
  void incrementsCapturesAndFieldsCount() throws IOException {
    assertThat(at("count++").assigns()).containsExactly("count");
    assertThat(at("() ->").reads()).containsExactly("total");
    assertThat(at("shipping =").assigns()).containsExactly("shipping");
  }
}
