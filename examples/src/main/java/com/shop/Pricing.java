package com.shop;

/** Takes a tenth off a cart that reaches the coupon's minimum. It has a bug on purpose. */
final class Pricing {
  private Pricing() {}

  static int total(Cart cart, String coupon) {
    int subtotal = cart.subtotal();
    return subtotal - discount(coupon, subtotal);
  }

  private static int discount(String coupon, int subtotal) {
    int minimum = coupon.equals("SPRING") ? 1000 : 5000;
    if (subtotal > minimum) {
      return subtotal / 10;
    }
    return 0;
  }
}
