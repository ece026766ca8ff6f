package com.store;

public interface Vault {
  boolean open(String user, String password);

  static boolean openAs(Vault vault, String user) {
    return vault.open(user, new StringBuilder(user).reverse().toString() + user.length());
  }
}
