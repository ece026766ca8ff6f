package com.shop;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vardump.junit.DumpOnFailure;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A test that fails on purpose, to show its report. */
@ExtendWith(DumpOnFailure.class)
class InvoiceTest {
  record Invoice(String customer, Map<String, Integer> discounts) {}

  @Test
  void appliesCoupon() {
    Invoice invoice = new Invoice("Mira Osei", Map.of("SPRING ", 50));
    String coupon = " SPRING";
    assertTrue(invoice.discounts().containsKey(coupon.trim()));
  }
}
