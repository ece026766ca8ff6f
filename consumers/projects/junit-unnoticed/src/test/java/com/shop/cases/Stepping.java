package com.shop.cases;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.shop.stock.Shelf;
import org.junit.jupiter.api.Test;

public class Stepping {
  @Test
  void fails() {
    int size = 0;
    for (int i = 0; i < 2; i++) {
      size = Shelf.restock(size);
    }
    assertTrue(size > 9);
  }
}
