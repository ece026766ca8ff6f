package com.shop.vault;

public class Till {
  final int cash = 40;
}
