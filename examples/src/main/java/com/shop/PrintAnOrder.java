package com.shop;

import dev.vardump.Dump;

/** The README's first example. */
final class PrintAnOrder {
  private PrintAnOrder() {}

  static void run() {
    Order order = Order.load();
    Dump.p(order);
  }
}
