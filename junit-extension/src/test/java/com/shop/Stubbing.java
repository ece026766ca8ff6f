package com.shop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.ArgumentMatchers.startsWith;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import org.junit.jupiter.api.Test;

/** Tests that fail some way from a lenient mock. */
public class Stubbing extends Kinds.Covered {
  interface Stock {
    int count(String sku, int shelf);

    boolean opens(String user, String password);
  }

  record Shop(Stock stock) {
    int left(String sku) {
      return stock.count(sku, 0);
    }

    boolean admits(String user) {
      return stock.opens(user, "hunter2");
    }
  }

  final Stock stock = mock(Stock.class);

  @Test
  void missed() {
    when(stock.count("TEA", 1)).thenReturn(5);
    assertEquals(5, new Shop(stock).left("TEA"));
  }

  @Test
  void secret() {
    when(stock.opens(startsWith("mi"), eq("swordfish"))).thenReturn(true);
    Shop shop = new Shop(stock);
    assertTrue(shop.admits("mira"));
  }

  @Test
  void notMissed() {
    when(stock.count("TEA", 0)).thenReturn(5);
    when(stock.count("MUG", 0)).thenReturn(1);
    Shop shop = new Shop(stock);
    assertTrue(shop.admits("mira") || shop.left("TEA") > 5);
  }

  @Test
  void manyCalls() {
    Stock depot = mock(Stock.class);
    int left = 0;
    for (String sku : new String[] {"TEA", "MUG", "POT", "CUP"}) {
      left += new Shop(depot).left(sku) + new Shop(stock).left(sku);
    }
    assertTrue(left > 0);
  }
}
