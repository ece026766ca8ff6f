package com.shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** A failing top-level test that only auto-detection covers. */
public class Unregistered {
  @Test
  void test() {
    int total = "tea".length();
    assertEquals(900, total);
  }
}
