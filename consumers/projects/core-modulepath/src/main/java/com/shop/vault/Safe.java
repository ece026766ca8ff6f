package com.shop.vault;

public class Safe {
  private final int cash = 900;
}
