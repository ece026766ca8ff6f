package com.shop;

public final class Stock {
  public int count(String sku) {
    return sku.length();
  }
}
