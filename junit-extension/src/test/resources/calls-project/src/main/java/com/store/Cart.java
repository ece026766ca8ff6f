package com.store;

import java.util.ArrayList;
import java.util.List;

public class Cart {
  private final List<Line> lines = new ArrayList<>();

  public void add(Line line) {
    if (line.inStock()) {
      lines.add(line);
    }
  }

  public List<Line> lines() {
    return lines;
  }

  public int subtotal() {
    int sum = 0;
    for (Line line : lines) {
      sum += line.cents();
    }
    return sum;
  }
}
