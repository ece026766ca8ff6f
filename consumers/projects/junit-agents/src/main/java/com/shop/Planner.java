package com.shop;

public final class Planner {
  private final Stock stock;

  public Planner(Stock stock) {
    this.stock = stock;
  }

  public int boxes(String sku, int perBox) {
    int count = stock.count(sku);
    return count / perBox;
  }

  public static final class Pallet {
    public int layers(int boxes) {
      return boxes > 10 ? 2 : 1;
    }
  }
}
