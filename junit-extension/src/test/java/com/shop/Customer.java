package com.shop;

/** It has neither {@code equals} nor {@code toString}, as so many classes do not. */
public final class Customer {
  final String name;
  final String password;

  public Customer(String name, String password) {
    this.name = name;
    this.password = password;
  }
}
