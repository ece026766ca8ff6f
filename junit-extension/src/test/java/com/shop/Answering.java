package com.shop;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.BDDMockito.given;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Tests that fail after their stubs have answered. */
public class Answering extends Kinds.Covered {
  interface Supplier {
    int price(String sku);

    List<Line> offers();

    String setting(String key);

    String getPassword();

    void logIn(String password);

    void note(String text);
  }

  record Buyer(Supplier supplier) {
    boolean buys(String... skus) {
      return List.of(skus).stream().mapToInt(supplier::price).sum() == 0;
    }

    boolean compares() {
      int before = supplier.offers().size();
      return supplier.offers().size() != before;
    }

    boolean connects() {
      return (supplier.setting("host") + supplier.setting("apiKey") + supplier.getPassword())
          .isEmpty();
    }

    boolean chats() {
      String word = new StringBuilder("2retnuh").reverse().toString();
      supplier.logIn(word);
      List.of("a", "b", "c", "d", "e", "f", word).forEach(supplier::note);
      return false;
    }
  }

  final Supplier supplier = mock(Supplier.class);
  final Buyer buyer = new Buyer(supplier);

  @Test
  void oneAnswerEach() {
    when(supplier.price("TEA")).thenReturn(Math.max(1, 4));
    doReturn(9).when(supplier).price("MUG");
    given(supplier.price("POT")) // The dearest; by far, too.
        .willReturn(30);
    assertTrue(buyer.buys("TEA", "MUG", "POT"));
  }

  @Test
  void severalAnswers() {
    when(supplier.price("TEA")).thenReturn(4, 5);
    when(supplier.price("MUG")).thenReturn(9).thenReturn(10);
    var more = when(supplier.price("POT")).thenReturn(30);
    more.thenReturn(31);
    when(supplier.price("CUP")).thenAnswer(call -> 2);
    assertTrue(buyer.buys("TEA", "MUG", "POT", "CUP"));
  }

  @Test
  void stubbedAnew() {
    when(supplier.price(anyString())).thenReturn(4);
    boolean before = buyer.buys("TEA");
    when(supplier.price(anyString())).thenReturn(5);
    assertTrue(before || buyer.buys("TEA"));
  }

  @Test
  void askedTwice() {
    when(supplier.offers()).thenReturn(List.of(new Line("TEA", 2, "4.50")));
    assertTrue(buyer.compares());
  }

  @Test
  void secretResults() {
    when(supplier.setting("host")).thenReturn("depot");
    when(supplier.setting("apiKey")).thenReturn("k-123456");
    when(supplier.getPassword()).thenReturn("swordfish");
    assertTrue(buyer.connects());
  }

  @Test
  void ownAnswers() {
    Supplier lavish = mock(Supplier.class, call -> 7);
    assertTrue(new Buyer(lavish).buys("TEA"));
  }

  @Test
  void earlierSecret() {
    assertTrue(buyer.chats());
  }
}
