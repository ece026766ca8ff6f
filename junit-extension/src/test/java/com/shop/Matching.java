package com.shop;

import static org.mockito.AdditionalMatchers.cmpEq;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.ArgumentMatchers.refEq;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockStatic;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.mockito.MockedStatic;

/** Failing verifications whose wanted arguments are not what they seem. */
@SuppressWarnings("DirectInvocationOnMock")
public class Matching extends Kinds.Covered {
  interface Store {
    void add(Line line);

    void save(Line line, int shelf);

    void price(BigDecimal price, long shelf);

    void send(List<String> batch);

    void tag(String... names);

    void weigh(int[] grams, int shelf);

    void admit(Member member, int shelf);
  }

  /** Equal to any member with the same id. */
  record Member(int id, String name) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Member member && member.id == id;
    }

    @Override
    public int hashCode() {
      return id;
    }
  }

  static final Line TEA = new Line("TEA", 3, "4.50");

  final Store store = mock(Store.class);

  static Line lineOf(int quantity) {
    return argThat(line -> line.quantity() == quantity);
  }

  static Line neverNull(int quantity) {
    lineOf(quantity);
    return new Line("DUMMY", 0, "0");
  }

  static Line tea(int quantity) {
    return new Line("TEA", quantity, "4.50");
  }

  @Test
  void helper() {
    store.add(TEA);
    verify(store).add(lineOf(2));
  }

  @Test
  void helperWithDummy() {
    store.add(TEA);
    verify(store).add(neverNull(2));
  }

  @Test
  void supplied() {
    Supplier<Line> matcher = () -> lineOf(2);
    store.add(TEA);
    verify(store).add(matcher.get());
  }

  @Test
  void variable() {
    store.save(TEA, 7);
    Store verified = verify(store);
    Line anyLine = any();
    int eighth = eq(8);
    verified.save(anyLine, eighth);
  }

  @Test
  void factory() {
    store.add(TEA);
    verify(store).add(tea(2));
  }

  @Test
  void comparedTo() {
    int shelf = 8;
    store.price(new BigDecimal("4.50"), 7);
    verify(store).price(cmpEq(new BigDecimal("4.5")), eq((long) shelf));
  }

  @Test
  void widened() {
    int shelf = 7;
    store.price(BigDecimal.ONE, 7);
    verify(store).price(BigDecimal.TEN, shelf);
  }

  @Test
  void ignoredField() {
    store.save(TEA, 7);
    verify(store).save(refEq(tea(2), "quantity"), eq(8));
  }

  @Test
  void ownEquals() {
    store.admit(new Member(1, "Mira"), 7);
    verify(store).admit(new Member(1, "Tom"), 8);
  }

  @Test
  void arrayAsVarargs() {
    String[] names = {"new", "old"};
    store.tag("new", "sale");
    verify(store).tag(names);
  }

  @Test
  void primitiveArray() {
    store.weigh(new int[] {1, 2}, 7);
    verify(store).weigh(new int[] {1, 2}, 8);
  }

  @Test
  void reused() {
    List<String> batch = new ArrayList<>(List.of("tea", "mug"));
    store.send(batch);
    batch.clear();
    verify(store).send(List.of("tea", "mug"));
  }

  @Test
  void mockedStatically() {
    try (MockedStatic<Audit> audit = mockStatic(Audit.class)) {
      Audit.log("opened", 1);
      audit.verify(() -> Audit.log("opened", 2));
    }
  }

  @Test
  void mockedStaticallyTooSeldom() {
    try (MockedStatic<Audit> audit = mockStatic(Audit.class)) {
      Audit.log("opened", 1);
      audit.verify(
          () -> {
            Audit.log(any(), eq(1));
          },
          times(2));
    }
  }

  @Test
  void mockedStaticallyLeftOver() {
    try (MockedStatic<Audit> audit = mockStatic(Audit.class)) {
      Audit.log("opened", 1);
      audit.verifyNoInteractions();
    }
  }
}
