package com.shop.cases;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

public class Stepping {
  @Test
  void fails() {
    int size = 0;
    for (int i = 0; i < 2; i++) {
      size = Math.addExact(size, 1);
    }
    assertTrue(size > 9);
  }
}
