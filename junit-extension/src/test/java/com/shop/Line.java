package com.shop;

import java.math.BigDecimal;

public record Line(String sku, int quantity, BigDecimal price) {
  public Line(String sku, int quantity, String price) {
    this(sku, quantity, new BigDecimal(price));
  }
}
