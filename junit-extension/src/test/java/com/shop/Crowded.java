package com.shop;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Failing tests with more to show than there is room for. */
public class Crowded extends Kinds.Covered {
  record Problem(String field, String code) {}

  record Outcome(List<Problem> problems, Map<String, Order> orders, Map<String, Order> drafts) {
    boolean isClean() {
      return problems.isEmpty();
    }
  }

  private static Map<String, Order> orders() {
    List<Line> lines = List.of(new Line("TEA", 2, "4.50"));
    return Map.of(
        "first of the morning", new Order(1, lines, Map.of("coupon", "SPRING".repeat(9))),
        "last of the evening", new Order(2, lines, Map.of("coupon", "AUTUMN".repeat(9))));
  }

  private static Outcome submit() {
    return new Outcome(List.of(new Problem("type", "required")), orders(), orders());
  }

  @Test
  void shortFieldFirst() {
    Outcome outcome = submit();
    assertTrue(outcome.isClean());
  }

  @Test
  void twoNames() {
    List<Integer> all = IntStream.range(1000, 1400).boxed().toList();
    List<Integer> kept = all;
    int missing = all.size() - kept.size();
    assertTrue(missing > 0);
  }

  @Test
  void namedLast() {
    List<Integer> before = IntStream.range(100, 108).boxed().toList();
    List<Integer> after = IntStream.range(200, 208).boxed().toList();
    int moved = before.size() - after.size();
    assertTrue(moved > 0);
  }
}
