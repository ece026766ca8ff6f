package com.store;

/** Compiled without the names of its variables. */
public class Unnamed {
  public static boolean accepts(String password, int tries) {
    return password.length() < tries;
  }
}
