package com.store;

import java.util.HashMap;
import java.util.Map;

public class Shelf {
  private final Map<String, Cart> carts = new HashMap<>();

  public Shelf keep(String owner, Cart cart) {
    carts.put(owner, cart);
    return this;
  }

  public void order(String owner, String sku) {
    try {
      carts.get(owner).add(new Line(sku, 100, true));
    } catch (NullPointerException unknownOwner) {
      return;
    }
  }

  public static int boxesFor(int items) {
    return items == 1 ? 1 : 1 + boxesFor(items - 2);
  }
}
