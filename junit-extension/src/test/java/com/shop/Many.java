package com.shop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.shop.pricing.Pricing;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

/** Runs with many failures, and failures with many values. */
public final class Many {
  private Many() {}

  public static class OneCause extends Kinds.Covered {
    @RepeatedTest(3)
    void first() {
      new Pricing(500).perItem(1000, 0);
    }

    @RepeatedTest(2)
    void second() {
      new Pricing(0).perItem(1, 0);
    }

    @Test
    void other() {
      assertEquals(1, new Pricing(0).perItem(2, 1));
    }
  }

  public static class EachItsOwn extends Kinds.Covered {
    @RepeatedTest(52)
    void test(RepetitionInfo round) {
      assertEquals(0, round.getCurrentRepetition());
    }
  }

  public static class Passing extends Kinds.Covered {
    @Test
    void test() {
      assertEquals(2, new Pricing(0).perItem(2, 1));
    }
  }

  public static class Crowded extends Kinds.Covered {
    final List<Order> archive = Extremes.orders(3, "1");

    @Test
    void test() {
      List<Order> unnamed = Extremes.orders(2, "2");
      List<Order> named = Extremes.orders(1, "3");
      assertTrue(named.isEmpty());
      assertEquals(archive, unnamed);
    }
  }

  public static class SameNames extends Kinds.Covered {
    final List<String> cart = new ArrayList<>(List.of("tea"));
    final List<String> saved = cart;

    @Test
    void test() {
      List<String> cart = new ArrayList<>(List.of("mug"));
      List<List<String>> both = List.of(cart, saved);
      assertTrue(both.isEmpty());
    }
  }

  public static class FailsInACatch extends Kinds.Covered {
    @Test
    void test() {
      List<Order> orders = Extremes.orders(1, "1");
      byte[] receipt = new byte[400];
      int items = orders.size() - receipt.length / 400;
      try {
        new Pricing(500).perItem(1000, items);
      } catch (ArithmeticException e) {
        fail(e.getMessage());
      }
    }
  }
}
