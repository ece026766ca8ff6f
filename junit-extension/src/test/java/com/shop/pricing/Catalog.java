package com.shop.pricing;

/** Code under test that is not in a test class. */
public class Catalog {
  public String find(Object key) {
    return find(String.valueOf(key));
  }

  public String find(String sku) {
    String name = sku.trim();
    throw new IllegalArgumentException(name);
  }

  public String parentOf(String sku, int depth) {
    return switch (depth % 3) {
      case 0 -> groupOf(sku, depth + 1);
      case 1 -> parentOf(sku, depth + 1);
      default -> groupOf(sku.trim(), depth + 2);
    };
  }

  private String groupOf(String sku, int depth) {
    if (depth % 2 == 0) {
      return parentOf(sku, depth + 1);
    }
    return parentOf(sku, depth + 4);
  }
}
