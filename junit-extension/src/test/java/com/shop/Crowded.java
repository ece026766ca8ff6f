package com.shop;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Failing tests with more to show than there is room for. */
public class Crowded extends Kinds.Covered {
  record Problem(String field, String code) {}

  record Outcome(List<Problem> problems, Map<String, Order> orders, Map<String, Order> drafts) {}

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
  void smallLink() {
    Outcome outcome =
        new Outcome(
            List.of(new Problem("type", "required"), new Problem("name", "taken")),
            orders(),
            Map.of());
    assertTrue(outcome.problems().get(0).field().equals("name"));
  }

  record Token(String type, int start) {}

  @Test
  void parsersToken() {
    Token actualToken = new Token("COMMENT", 4);
    String expectedToken = "d41d8cd9";
    assertTrue(actualToken.start() > expectedToken.length());
  }

  static class Account {
    final String user;
    final String password;
    final String plan = "monthly";
    final String region = "Otago";
    final int seats = 1;
    final List<String> roles = List.of();
    String phone;
    String street;
    String city;
    String postcode;

    Account(String user) {
      this.user = user;
      password = user + "-123456";
    }
  }

  @Test
  void wideObjects() {
    Account alone = new Account("ana");
    List<Account> team = List.of(new Account("mira"), new Account("tom"));
    assertTrue(team.contains(alone));
  }

  @Test
  void largeArgument() {
    List<Outcome> sent = IntStream.empty().mapToObj(i -> submit()).toList();
    sent.add(submit());
  }

  @Test
  void wrapped() {
    Exception cause = new RuntimeException(new IllegalArgumentException("No such depot"));
    throw new IllegalStateException("Not sent: " + cause, cause);
  }
}
