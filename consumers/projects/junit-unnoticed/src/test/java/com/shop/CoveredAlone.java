package com.shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vardump.junit.DumpOnFailure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** JUnit makes the instance before it calls an extension that is on the method. */
class CoveredAlone {
  static final Exception SHARED = new Exception();
  final Exception own = new Exception();

  @Test
  @ExtendWith(DumpOnFailure.class)
  void test() {
    assertEquals("CoveredAlone.java", SHARED.getStackTrace()[0].getFileName());
    assertEquals("CoveredAlone.java", own.getStackTrace()[0].getFileName());
  }
}
