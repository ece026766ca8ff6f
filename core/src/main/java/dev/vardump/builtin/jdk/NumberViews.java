package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.type.JdkClasses;
import dev.vardump.type.Recipe;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Views of {@code BigDecimal}, {@code BigInteger} and {@code BitSet}. */
public final class NumberViews implements Filter {
  /** Converting a larger number to digits takes seconds. */
  private static final int MAX_BITS = 200_000;

  private static final Recipe CONSTRUCTED = new Recipe.OfText("new $($)");

  @Override
  public @Nullable View view(Object value) {
    Class<?> type = value.getClass();
    if (value instanceof BitSet bits) {
      return type == BitSet.class ? bits(bits) : null;
    }
    if (type != BigDecimal.class && !JdkClasses.implementsItself(type, "toString", "signum")) {
      return null;
    }
    int bits =
        (value instanceof BigDecimal decimal ? decimal.unscaledValue() : (BigInteger) value)
            .bitLength();
    if (bits > MAX_BITS) {
      return ViewImpl.unread("a number of " + bits + " bits");
    }
    return ViewImpl.complete(
        new ViewBody.Text(value.toString(), ViewBody.Text.Kind.NUMBER), CONSTRUCTED);
  }

  private static ViewImpl bits(BitSet bits) {
    Iterable<Integer> indexes = () -> bits.stream().iterator();
    return new ViewImpl(new Elements(Elements.Kind.SET, indexes, bits.cardinality(), false))
        .complete();
  }
}
