package com.shop;

import org.junit.jupiter.api.Test;

class CartTest {
  @Test
  void test() {
    Prices.perItem(0);
  }
}
