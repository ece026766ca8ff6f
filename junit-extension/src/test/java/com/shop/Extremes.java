package com.shop;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.vardump.junit.DumpOnFailure;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Failing tests whose state is huge, secret, or made to break a report. */
public final class Extremes {
  public static final String AWKWARD = "</pre><script>alert(1)</script>]]>\0\u001b[2J\ud800/../x";

  private Extremes() {}

  @interface Secret {}

  static List<Order> orders(int count, String price) {
    List<Line> lines = IntStream.range(0, 200).mapToObj(i -> new Line("S" + i, i, price)).toList();
    return IntStream.range(0, count).mapToObj(i -> new Order(i, lines, Map.of())).toList();
  }

  public static class Huge extends Kinds.Covered {
    final String blankLines = "\n".repeat(100_000);
    final int last = 42;

    @Test
    void largeValues() {
      List<Order> expected = orders(300, "1");
      List<Order> actual = orders(300, "2");
      assertTrue(expected.equals(actual));
    }

    @Test
    void manyValues() {
      IntStream.range(0, 5000).forEach(i -> DumpOnFailure.watch("value" + i, i));
      assertEquals(orders(1, "1"), orders(1, "2"));
    }

    @Test
    void manyFailures() {
      assertAll(IntStream.range(0, 500).mapToObj(i -> () -> assertEquals(-1, i)));
    }
  }

  public static class Secrets extends Kinds.Covered {
    @Secret final String pin = "pin-4711";
    final String apiKey = null;

    @Test
    void test() {
      String password = "hunter2";
      String url = "https://mira:swordfish@shop.example/";
      assertEquals(new Customer(url, password), login("hunter2", pin));
    }

    Customer login(String typed, String code) {
      assertEquals("hunter2", code);
      return new Customer("Mira", typed);
    }
  }

  record Card(int digits) {
    Object toDump() {
      return "ends in " + digits % 100;
    }
  }

  public static class SelfDescribed extends Kinds.Covered {
    @Test
    void test() {
      assertEquals(new Card(11), new Card(40_000_000 + 2222));
    }
  }

  public static class Awkward extends Kinds.Covered {
    @TestFactory
    List<DynamicTest> test() {
      return List.of(
          dynamicTest(
              AWKWARD,
              () -> {
                String text = DumpOnFailure.watch(AWKWARD, AWKWARD);
                assertEquals(List.of("<b>"), List.of(text));
              }));
    }
  }
}
