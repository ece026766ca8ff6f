package com.shop.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.shop.Line;
import dev.vardump.junit.DumpOnFailure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(DumpOnFailure.class)
class LineTest {
  @Test
  void counts() {
    String module = DumpOnFailure.class.getModule().getName();
    assertEquals(new Line("TEA", 2), new Line("TEA", 1).doubled());
  }
}
