package com.store;

public interface Stock {
  int count(String sku);
}
