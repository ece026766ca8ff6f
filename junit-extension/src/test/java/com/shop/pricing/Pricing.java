package com.shop.pricing;

public final class Pricing {
  private final int shipping;

  public Pricing(int shipping) {
    this.shipping = shipping;
  }

  public int perItem(int cents, int items) {
    int total = cents + shipping;
    return total / items;
  }
}
