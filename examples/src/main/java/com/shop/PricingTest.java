package com.shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vardump.junit.DumpOnFailure;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A test that fails on purpose, to show its report. */
@ExtendWith(DumpOnFailure.class)
class PricingTest {
  @Test
  void appliesCoupon() {
    Cart cart = new Cart(List.of(600, 400));
    int total = Pricing.total(cart, "SPRING");
    assertEquals(900, total);
  }
}
