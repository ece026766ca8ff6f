package com.shop;

import static org.junit.jupiter.api.Assertions.assertSame;

import org.junit.jupiter.api.Test;

/** A test that fails on two objects that are equal. */
public class Instances extends Kinds.Covered {
  record Address(String street, String district, String city, String postcode, String country) {}

  private static Address load() {
    return new Address("12 Harbour Road", "Port Chalmers", "Dunedin", "9023", "New Zealand");
  }

  @Test
  void twice() {
    Address first = load();
    Address second = load();
    assertSame(first, second);
  }
}
