package com.shop;

import static org.mockito.Mockito.spy;

import com.shop.pricing.Catalog;
import org.junit.jupiter.api.Test;

/** Tests whose stack traces have frames that look alike. */
public class Frames extends Kinds.Covered {
  @Test
  void overloads() {
    new Catalog().find((Object) "TEA");
  }

  @Test
  void spied() {
    spy(new Catalog()).find("TEA");
  }

  @Test
  void endless() {
    new Catalog().parentOf("TEA", 0);
  }
}
