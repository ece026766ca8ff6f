package com.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Failing comparisons for which a plain diff of the two sides would mislead. */
public class Comparing extends Kinds.Covered {
  record Version(int number, String label) implements Comparable<Version> {
    @Override
    public int compareTo(Version other) {
      return Integer.compare(number, other.number);
    }
  }

  static class Basket {
    int count;

    Basket(int count) {
      this.count = count;
    }
  }

  final Line tea = new Line("TEA", 2, "4.50");
  final Line mug = new Line("MUG", 3, "4.5");

  @Test
  void comparator() {
    assertThat(tea).usingComparator(Comparator.comparing(Line::sku)).isEqualTo(mug);
  }

  @Test
  void elementComparator() {
    assertThat(List.of(tea))
        .usingElementComparator(Comparator.comparing(Line::sku))
        .isEqualTo(List.of(mug));
  }

  @Test
  void elementComparatorInOrder() {
    assertThat(List.of(tea))
        .usingElementComparator(Comparator.comparing(Line::sku))
        .containsExactly(mug);
  }

  @Test
  void recursiveElementComparator() {
    assertThat(List.of(tea))
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("quantity")
        .containsExactly(mug);
  }

  @Test
  void ignoredField() {
    assertThat(tea).usingRecursiveComparison().ignoringFields("quantity").isEqualTo(mug);
  }

  @Test
  void comparatorForType() {
    assertThat(tea)
        .usingRecursiveComparison()
        .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
        .isEqualTo(mug);
  }

  @Test
  void overriddenEquals() {
    assertThat(tea).usingRecursiveComparison().usingOverriddenEquals().isEqualTo(mug);
  }

  @Test
  void compareTo() {
    assertThat(new Version(1, "old")).isEqualByComparingTo(new Version(2, "new"));
  }

  @Test
  void ignoringCase() {
    assertThat("TEA\nmug").isEqualToIgnoringCase("tea\ncup");
  }

  @Test
  void ignoringWhitespace() {
    assertThat("t e a\nmug").isEqualToIgnoringWhitespace("tea\ncup");
  }

  @Test
  void linesMatch() {
    assertLinesMatch(List.of("\\d+", "cup"), List.of("12", "mug"));
  }

  @Test
  void plainRecursive() {
    assertThat(tea).usingRecursiveComparison().isEqualTo(mug);
  }

  @Test
  void largeArray() {
    byte[] expected = new byte[3_000_000];
    byte[] actual = new byte[3_000_000];
    actual[2_999_990] = 7;
    assertArrayEquals(expected, actual);
  }

  @Test
  void arrayWithDelta() {
    assertArrayEquals(new double[] {1.0, 2.0}, new double[] {1.01, 3.0}, 0.1);
  }

  @Test
  void nestedIterable() {
    assertIterableEquals(List.of(List.of(tea, tea)), List.of(List.of(tea, mug)));
  }

  @Test
  void arrayLength() {
    assertArrayEquals(new int[] {1, 2}, new int[] {1, 2, 3});
  }

  @Test
  void changedAndRethrown() {
    List<String> cart = new ArrayList<>(List.of("tea"));
    try {
      assertEquals(List.of("tea", "mug"), cart);
    } catch (AssertionError failure) {
      cart.add("mug");
      throw failure;
    }
  }

  @Test
  void changedOtherwiseAndRethrown() {
    List<String> cart = new ArrayList<>(List.of("tea"));
    try {
      assertThat(cart).isEqualTo(List.of("tea", "mug"));
    } catch (AssertionError failure) {
      cart.add("cup");
      throw failure;
    }
  }

  @Test
  void changedAfterSoftFailure() {
    List<String> cart = new ArrayList<>(List.of("tea"));
    SoftAssertions softly = new SoftAssertions();
    softly.assertThat(cart).isEqualTo(List.of("tea", "mug"));
    cart.add("mug");
    softly.assertAll();
  }

  @Test
  void changedWithoutEqualsAndRethrown() {
    Basket basket = new Basket(1);
    try {
      assertThat(basket).usingRecursiveComparison().isEqualTo(new Basket(2));
    } catch (AssertionError failure) {
      basket.count++;
      throw failure;
    }
  }
}
