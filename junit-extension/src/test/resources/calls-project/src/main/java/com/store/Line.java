package com.store;

public record Line(String sku, int cents, boolean inStock) {
  public boolean isSellable() {
    return inStock && cents > 0;
  }
}
