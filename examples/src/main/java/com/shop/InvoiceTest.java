package com.shop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.junit.DumpOnFailure;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A test that fails on purpose, to show its report. */
@ExtendWith(DumpOnFailure.class)
@SuppressWarnings("unused")
class InvoiceTest {
  record Invoice(String customer, BigDecimal total, Map<String, String> notes) {}

  private final Currency currency = Currency.getInstance("NZD");

  @Test
  void appliesDiscount() {
    int percent = 50;
    Invoice expected = new Invoice("Mira Osei", new BigDecimal("5.00"), Map.of("coupon", "SPRING"));
    Invoice actual = discounted(new BigDecimal("10.0"), percent);
    assertThat(actual).isEqualTo(expected);
  }

  private static Invoice discounted(BigDecimal total, int percent) {
    return new Invoice("Mira Osei", total.divide(BigDecimal.valueOf(100 / percent)), Map.of());
  }
}
