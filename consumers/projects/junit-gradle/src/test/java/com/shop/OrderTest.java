package com.shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class OrderTest {
  @Test
  void test() {
    int total = "coffee".length();
    assertEquals(900, total);
  }
}
