package com.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.greaterThan;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import org.assertj.core.api.SoftAssertions;
import org.hamcrest.MatcherAssert;
import org.junit.jupiter.api.Test;

/** Failing statements of each kind. */
public class Statements extends Kinds.Covered {
  static final int MOST = 3;
  static final List<String> STOCK = new ArrayList<>(List.of("tea"));

  record Parser(String line) {
    Map<String, Integer> headers() {
      Map<String, Integer> headers = new TreeMap<>();
      for (String name : line.split(";", -1)) {
        headers.put(name, headers.size());
      }
      return headers;
    }

    int parse(String digits) {
      return digits.length();
    }
  }

  record Sale(Buyer buyer) {}

  record Buyer(String name) {}

  record Login(String user, String password, @Extremes.Secret int code) {}

  static final class QueryBuilder {
    String text = "";

    QueryBuilder where(String clause) {
      text += clause;
      return this;
    }

    String build() {
      return text;
    }
  }

  @Test
  void calls() {
    Parser parser = new Parser("id;name ");
    String name = " name";
    assertTrue(parser.headers().containsKey(name.trim()));
  }

  @Test
  void operators() {
    int[] sizes = {4, 9};
    int i = 1;
    long total = 20;
    assertTrue(sizes[i] * 2 + sizes.length > total, "too small: " + total);
  }

  @Test
  void shortCircuit() {
    List<String> cart = List.of("tea");
    assertTrue(cart.isEmpty() && cart.get(5).isBlank());
  }

  @Test
  void either() {
    String sku = "TEA";
    assertTrue(sku.charAt(0) == 'M' || (!sku.isEmpty() && sku.length() > MOST));
  }

  @Test
  void choice() {
    String sku = "TEA";
    assertEquals("mug", sku.isBlank() ? sku.strip() : sku.toLowerCase(Locale.ROOT));
  }

  @Test
  void notANumber() {
    double rate = 0;
    assertTrue(0 / rate < 1.5);
  }

  @Test
  void keyword() {
    List<String> cart = List.of("tea");
    assert cart.size() > 1 : "few";
  }

  @Test
  void nullInTheMiddle() {
    Sale sale = new Sale(null);
    String name = sale.buyer().name().trim();
    assertEquals("Mira", name);
  }

  @Test
  void severalLines() {
    List<String> cart = List.of("tea", "mug");
    assertThat(
            cart.stream()
                .filter(sku -> sku.length() > MOST) // the long ones
                .toList())
        .as("of %s", cart)
        .containsExactlyElementsOf(STOCK);
  }

  @Test
  void hamcrest() {
    Parser parser = new Parser("id");
    MatcherAssert.assertThat(parser.headers().size(), greaterThan(parser.parse("12")));
  }

  @Test
  void lastRound() {
    for (String sku : List.of("", "tea")) {
      assertTrue(sku.isEmpty() ? sku.concat("x").length() == 1 : sku.startsWith("m"));
    }
  }

  @Test
  void once() {
    Iterator<String> skus = List.of("tea", "mug").iterator();
    assertTrue(skus.next().equals(skus.next()));
  }

  @Test
  void twice() {
    List<String> cart = List.of("tea");
    assertTrue(cart.size() + cart.size() == Integer.valueOf(MOST));
  }

  @Test
  void made() {
    String name = "Mira";
    assertFalse(new Buyer(name + "!").name().contains(new QueryBuilder().where("Mi").build()));
  }

  @Test
  void helper() {
    Parser parser = new Parser("id");
    checkShort(parser.line().repeat(2));
  }

  private void checkShort(String text) {
    assertTrue(text.length() <= MOST);
  }

  @Test
  void longValue() {
    String word = "tea ";
    assertTrue(List.of(word.repeat(9).split(" ", 0)).contains(word.repeat(20)));
  }

  @Test
  void nothingThrown() {
    Parser parser = new Parser("id");
    assertThrows(NumberFormatException.class, () -> parser.parse("two".strip()));
  }

  @Test
  void nothingRaised() {
    Parser parser = new Parser("id");
    assertThatThrownBy(() -> parser.parse("two")).isInstanceOf(NumberFormatException.class);
  }

  @Test
  void secret() {
    Login login = new Login("mira", "hunter2", 4711);
    assertEquals("HUNTER3", login.password().toUpperCase(Locale.ROOT));
  }

  @Test
  void secretNumber() {
    Login login = new Login("mira", "hunter2", 4711);
    assertTrue(login.code() + login.password().length() < login.user().length());
  }

  @Test
  void secretKey() {
    Map<String, String> headers = Map.of("Authorization", "Bearer hunter2");
    assertTrue(headers.get("Authorization").substring(7).isEmpty());
  }

  @Test
  void weak() {
    Buyer kept = new Buyer("Mira");
    assertNull(new WeakReference<>(List.of(kept).get(0)).get());
  }

  @Test
  void pattern() {
    List<Object> items = List.of("tea");
    assertTrue(items.get(0) instanceof String sku && sku.length() > MOST);
  }

  @Test
  void builtEarlier() {
    String password = "hunter2";
    String header = "Basic " + password;
    assertTrue(header.isEmpty());
  }

  @Test
  void polled() {
    Map<String, Queue<String>> queues = Map.of("a", new ArrayDeque<>(List.of("y", "z")));
    assertEquals("x", queues.get("a").poll());
  }

  @Test
  void clearedLater() {
    Map<String, Queue<String>> queues = Map.of("a", new ArrayDeque<>(List.of("y", "z")));
    SoftAssertions softly = new SoftAssertions();
    softly.assertThat(queues.get("a").size()).isEqualTo(3);
    queues.get("a").clear();
    softly.assertAll();
  }

  @Test
  void guarded() {
    admit("guess", "mira");
  }

  private static void admit(String password, String user) {
    if (!"hunter2".equals(password) && "mira".equals(user)) {
      throw new IllegalStateException("refused");
    }
  }
}
