package com.shop;

import java.util.List;

/** The prices of some articles, in cents. */
record Cart(List<Integer> prices) {
  int subtotal() {
    return prices.stream().mapToInt(Integer::intValue).sum();
  }
}
