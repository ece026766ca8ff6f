package com.shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class CheckoutIT {
  @Test
  void test() {
    int total = "cocoa".length();
    assertEquals(900, total);
  }
}
