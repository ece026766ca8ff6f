package com.store;

public class Pricing {
  public int total(Cart cart, String coupon) {
    int subtotal = cart.subtotal();
    return subtotal - discount(coupon, subtotal);
  }

  int discount(String coupon, int subtotal) {
    int minimum = coupon.equals("SPRING") ? 1000 : 5000;
    if (subtotal > minimum) {
      return subtotal / 10;
    }
    return 0;
  }

  public int perItem(Cart cart) {
    int count = cart.lines().size();
    int cents = cart.subtotal() + 500;
    return cents / count;
  }
}
