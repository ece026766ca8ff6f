package com.store;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PricingTest {
  private final Pricing pricing = new Pricing();
  private final Catalog catalog = new Catalog(sku -> 0);
  private final Cart saved = new Cart();

  @BeforeEach
  void saveACart() {
    saved.add(new Line("POT", 2500, false));
  }

  @Test
  void appliesCoupon() {
    Cart cart = new Cart();
    cart.add(new Line("TEA", 1000, true));
    int total = pricing.total(cart, "SPRING");
    catalog.quantity("3");
    assertEquals(900, total);
  }

  @Test
  void objectChangedEarlier() {
    Cart cart = new Cart();
    Cart other = new Cart();
    Line tea = new Line("TEA", 1000, false);
    cart.add(tea);
    other.add(new Line("MUG", 900, true));
    assertEquals(1, cart.lines().size());
  }

  @Test
  void objectChangedInSetUp() {
    assertEquals(1, saved.lines().size());
  }

  @Test
  void valuePassedToAHelper() {
    checkTotal(900, pricing.total(new Cart(), "SPRING"));
  }

  private static void checkTotal(int expected, int total) {
    assertEquals(expected, total);
  }

  @Test
  void groupedFailures() {
    int total = pricing.total(new Cart(), "SPRING");
    int quantity = catalog.quantity("3");
    assertAll(
        () -> assertEquals(3, quantity),
        () -> assertEquals(900, total),
        () -> assertEquals(1, total));
  }

  @Test
  void exception() {
    pricing.perItem(new Cart());
  }

  @Test
  void overloads() {
    catalog.find((Object) new StringBuilder("tea"));
  }

  @Test
  void nothingThrown() {
    assertThrows(IllegalArgumentException.class, () -> pricing.total(new Cart(), "UNKNOWN"));
  }

  @Test
  void swallowedException() {
    assertEquals(3, catalog.quantity("3 "));
  }

  @Test
  void endlessRecursion() {
    assertEquals("tea", catalog.resolve("tea"));
  }

  private static List<Line> lines(int count, int soldOut) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> new Line("SKU-" + i, 100, i != soldOut))
        .toList();
  }

  @Test
  void predicate() {
    List<Line> items = lines(150, 120);
    assertTrue(items.stream().allMatch(item -> item.inStock()));
  }

  @Test
  void predicateAsMethodReference() {
    List<Line> items = lines(150, 120);
    assertTrue(items.stream().allMatch(Line::isSellable));
  }

  @Test
  void predicateAsGetter() {
    List<Line> items = lines(150, 120);
    assertTrue(items.stream().allMatch(Line::inStock));
  }

  @Test
  void mockAnswer() {
    Stock stock = mock(Stock.class);
    when(stock.count(anyString())).thenAnswer(call -> call.<String>getArgument(0).length() - 1);
    assertTrue(new Catalog(stock).canSell("TEA"));
  }

  @Test
  void mockNeverCalled() {
    Stock stock = mock(Stock.class);
    Catalog withStock = new Catalog(stock);
    withStock.quantity("2");
    verify(stock).count("TEA");
  }

  @Test
  void longLoop() {
    assertEquals(100_500, catalog.weigh(1_000_000));
  }

  @Test
  void changedArgument() {
    List<String> queue = new ArrayList<>(List.of("a", "b"));
    int drained = catalog.drain(queue);
    queue.clear();
    assertEquals(3, drained);
  }

  @Test
  void longSecret() {
    String typed = "ZQXJ" + "vw79".toUpperCase();
    assertTrue(new Login().accepts("mira", typed));
  }

  @Test
  void shortSecret() {
    assertTrue(new Login().accepts("mira", "zq".toUpperCase()));
  }

  @Test
  void secretPassedToAMock() {
    assertTrue(Vault.openAs(mock(Vault.class), "mira"));
  }

  @Test
  void propertySetDeepInside() {
    Parcel parcel = new Parcel();
    new Depot().ship(parcel, 2000);
    assertEquals("SENT", parcel.getStatus());
  }

  @Test
  void severalAdds() {
    Cart cart = new Cart();
    cart.add(new Line("TEA", 1000, false));
    cart.add(new Line("MUG", 900, true));
    cart.add(new Line("JAM", 300, true));
    cart.add(new Line("BUN", 100, true));
    assertEquals(4, cart.lines().size());
  }

  @Test
  void lastRoundOfALoop() {
    for (String typed : List.of("1", "01", "2")) {
      int quantity = catalog.quantity(typed);
      assertEquals(1, quantity);
    }
  }

  @Test
  void everyItemIsTried() {
    assertEquals(150, lines(150, 120).stream().filter(Line::isSellable).count());
  }

  @Test
  void heldInAMap() {
    Cart cart = new Cart();
    Shelf shelf = new Shelf().keep("mira", cart);
    shelf.order("Mira", "TEA");
    assertEquals(1, cart.lines().size());
  }

  @Test
  void selfRecursion() {
    assertEquals(2, Shelf.boxesFor(4));
  }

  @Test
  void spied() {
    Cart cart = org.mockito.Mockito.spy(new Cart());
    cart.add(new Line("TEA", 1000, false));
    assertEquals(1, cart.lines().size());
  }

  @Test
  void secretInLowerCase() {
    String password = ("zqx" + new String("jvw")).toUpperCase();
    assertEquals(200, new Login().status(password));
  }

  @Test
  void shortSecretOfAnObject() {
    Card card = new Card("admin", "admin", "zq".toUpperCase());
    assertEquals("admin", card.describe());
  }

  @Test
  void unnamedParameters() {
    assertTrue(Unnamed.accepts("zq".toUpperCase().repeat(4), 3));
  }

  @Test
  void noCalls() {
    catalog.quantity("3");
    int sum = 1 + Integer.parseInt("1");
    assertEquals(3, sum);
  }

  @Test
  void resultFilledByACallee() {
    assertEquals(List.of("2 kg"), new Depot().labels(2000));
  }

  @Test
  void helperCalledInALoop() {
    for (int total : new int[] {900, 1000}) {
      checkTotal(900, total);
    }
  }
}
