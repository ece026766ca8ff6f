package com.shop;

import org.junit.jupiter.api.Test;

class StockTest {
  @Test
  void test() {
    Prices.perItem(0);
  }
}
