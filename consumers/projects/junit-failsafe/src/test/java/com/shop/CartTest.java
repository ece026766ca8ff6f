package com.shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class CartTest {
  @Test
  void test() {
    int total = "tea".length();
    assertEquals(900, total);
  }
}
