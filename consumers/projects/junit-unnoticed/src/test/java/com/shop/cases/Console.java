package com.shop.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class Console {
  /** It never puts the stream back. */
  static class Captured {
    static final ByteArrayOutputStream PRINTED = new ByteArrayOutputStream();

    @BeforeAll
    static void capture() {
      System.setOut(new PrintStream(PRINTED, true));
    }

    @Test
    void failsFirst() {
      fail("while captured");
    }

    @Test
    void seesOnlyItsOwnOutput() {
      System.out.print("tea");
      assertEquals("tea", PRINTED.toString());
    }
  }

  static class Later {
    @Test
    void failsAfterTheStreamWasLost() {
      fail("later");
    }
  }
}
