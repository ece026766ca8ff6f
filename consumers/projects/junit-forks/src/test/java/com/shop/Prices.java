package com.shop;

final class Prices {
  private Prices() {}

  static int perItem(int items) {
    return 1000 / items;
  }
}
