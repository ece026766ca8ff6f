package com.shop;

import static org.junit.jupiter.api.Assertions.assertThrows;

import com.shop.stock.Shelf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Prints how deep direct and mutual recursion in the project's code gets. */
class Recursing {
  @Test
  void overflows() {
    System.out.println(depthOf(() -> Shelf.count(0)));
    System.out.println(depthOf(() -> Shelf.isEven(0)));
  }

  private static int depthOf(Executable recursion) {
    Shelf.depth = 0;
    assertThrows(StackOverflowError.class, recursion);
    return Shelf.depth;
  }
}
