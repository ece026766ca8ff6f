package com.shop;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class FlakyTest {
  private static int attempts;

  @Test
  void test() {
    assertTrue(++attempts > 1);
  }
}
