package com.shop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.junit.DumpOnFailure;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(DumpOnFailure.class)
class OrderTest {
  final LocalDate today = LocalDate.of(2026, 3, 4);
  final Customer customer = new Customer("Mira Osei", "hunter2");

  @ParameterizedTest
  @ValueSource(ints = 10)
  void appliesDiscount(int percent) {
    Order expected = new Order(7, List.of(new Line("TEA", 2, "4.50")), Map.of("coupon", "SPRING"));
    Order actual = new Order(7, List.of(new Line("TEA", 2, "4.5")), Map.of());
    assertThat(actual).isEqualTo(expected);
  }
}
