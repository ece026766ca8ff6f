package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.Shape;
import dev.vardump.type.Jdk;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Big numbers, with their scale, and bit sets. */
public final class Numbers implements Filter {
  /** Finding the digits of a larger number takes seconds. */
  private static final int MOST_BITS = 200_000;

  /** For each usual scale, the smallest and the largest decimal whose digits fit a long. */
  private static final BigDecimal[][] BOUNDS = new BigDecimal[10][];

  static {
    for (int scale = 0; scale < BOUNDS.length; scale++) {
      BOUNDS[scale] =
          new BigDecimal[] {
            BigDecimal.valueOf(-Long.MAX_VALUE, scale), BigDecimal.valueOf(Long.MAX_VALUE, scale)
          };
    }
  }

  /**
   * The digits of an everyday decimal, such as a price, which capture then needs no view of; null
   * for any other. Decimals of one scale compare without any arithmetic.
   */
  public static @Nullable String everyday(BigDecimal decimal) {
    int scale = decimal.getClass() == BigDecimal.class ? decimal.scale() : -1;
    boolean everyday =
        scale >= 0
            && scale < BOUNDS.length
            && decimal.compareTo(BOUNDS[scale][0]) > 0
            && decimal.compareTo(BOUNDS[scale][1]) < 0;
    return everyday ? decimal.toString() : null;
  }

  @Override
  public @Nullable View view(Object value) {
    Class<?> type = value.getClass();
    if (value instanceof BitSet bits) {
      return type == BitSet.class ? bits(bits) : null;
    }
    if (!Jdk.owns(type) && !Jdk.implementsItself(type, "toString", "signum")) {
      return null;
    }
    int bits =
        (value instanceof BigDecimal decimal ? decimal.unscaledValue() : (BigInteger) value)
            .bitLength();
    if (bits > MOST_BITS) {
      return Shape.unread("a number of " + bits + " bits");
    }
    String digits = value.toString();
    return Shape.number(digits).withRecipe("new $($)", type, digits);
  }

  private static Shape bits(BitSet bits) {
    Iterable<Integer> indexes = () -> bits.stream().iterator();
    return new Shape(new Elements(Elements.Kind.SET, indexes, bits.cardinality(), false));
  }
}
