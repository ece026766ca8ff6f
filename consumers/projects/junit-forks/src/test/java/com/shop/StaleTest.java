package com.shop;

import org.junit.jupiter.api.Test;

class StaleTest {
  @Test
  void test() {
    Prices.perItem(0);
  }
}
