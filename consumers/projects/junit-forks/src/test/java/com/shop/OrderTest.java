package com.shop;

import org.junit.jupiter.api.Test;

class OrderTest {
  @Test
  void test() {
    Prices.perItem(0);
  }
}
