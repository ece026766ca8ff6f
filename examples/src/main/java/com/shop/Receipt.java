package com.shop;

/** What the template with a mistake is given. */
public record Receipt(long id, Receipt.Customer customer) {
  /** Who paid. */
  public record Customer(String name, String password) {}
}
