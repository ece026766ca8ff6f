package com.store;

/** Compiled without the names of its variables, and run without this file. */
public class Unnamed {
  public static boolean accepts(String password, int tries) {
    return password.length() < tries;
  }
}
