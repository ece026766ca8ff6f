package com.shop.stock;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;

/** Code under test, so its calls are recorded. */
public final class Shelf {
  public static int depth;

  private Shelf() {}

  public static int restock(int size) {
    try {
      return Math.addExact(size, 1);
    } catch (ArithmeticException full) {
      return size;
    }
  }

  public static <T> T pass(T item) {
    return item;
  }

  public static boolean isCollectedOnceDropped(Object item) {
    WeakReference<Object> weak = new WeakReference<>(pass(item));
    item = null;
    System.gc();
    return weak.refersTo(null);
  }

  public static byte[] crate(int bytes) {
    byte[] crate = new byte[bytes];
    return pass(crate);
  }

  public static boolean survivesAFullHeap() {
    List<byte[]> crates = new ArrayList<>();
    try {
      while (true) {
        crates.add(crate(1000));
      }
    } catch (OutOfMemoryError full) {
      crates = null;
      return true;
    }
  }

  public static int labelLength(String[] labels) {
    String label = labels[0];
    return label.length();
  }

  public static int count(int shelves) {
    depth++;
    int below = count(shelves + 1);
    return below + shelves;
  }

  public static boolean isEven(int shelves) {
    depth++;
    return shelves == -1 || isOdd(shelves + 1);
  }

  private static boolean isOdd(int shelves) {
    depth++;
    return shelves != -1 && isEven(shelves + 1);
  }
}
