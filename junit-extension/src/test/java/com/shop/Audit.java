package com.shop;

/** A class whose static method gets mocked. */
final class Audit {
  private Audit() {}

  static void log(String event, int level) {}
}
