package com.shop;

public record Line(String sku, int quantity) {
  public Line doubled() {
    return new Line(sku, quantity * 2 + 1);
  }
}
