package com.shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class StaleTest {
  @Test
  void test() {
    int total = "milk".length();
    assertEquals(900, total);
  }
}
