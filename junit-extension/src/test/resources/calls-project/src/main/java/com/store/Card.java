package com.store;

public record Card(String holder, String password, String cvv) {
  public String describe() {
    return join(holder, cvv);
  }

  private static String join(String left, String right) {
    return left + right.length();
  }
}
