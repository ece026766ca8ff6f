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
    List<Integer> before = IntStream.range(100, 124).boxed().toList();
    List<Integer> after = IntStream.range(200, 224).boxed().toList();
    int moved = before.size() - after.size();
    assertTrue(moved > 0);
  }

  record Sheet(String lineEnd, String written, Map<String, Order> orders) {}

  @Test
  void shortTexts() {
    Sheet sheet = new Sheet("\n", "1\r\n2\r\n3\r\n", orders());
    assertTrue(sheet.lineEnd.isEmpty());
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

  record Flag(int arity, List<String> values, boolean required, String name, String help) {}

  @Test
  void alikeAtFirst() {
    List<Flag> flags =
        List.of(
            new Flag(0, List.of(), false, "file", "The file to read from"),
            new Flag(0, List.of(), false, "folder", "The folder to read from"),
            new Flag(0, List.of(), false, "list", "The list to read from"));
    assertTrue(List.copyOf(flags).stream().anyMatch(f -> f.name().isEmpty()));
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
  void fewLines() {
    Flag flag = new Flag(1, List.of("orders.csv"), false, "file", "The file to read from");
    assertTrue(flag.required());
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

  record Slot(String id, String from, String to, String host, String room, int seats) {}

  @Test
  void shortOnlyWhenPacked() {
    List<Slot> slots =
        List.of(new Slot("a", null, null, null, null, 5), new Slot("b", null, null, null, null, 6));
    assertTrue(slots.isEmpty());
  }
}
