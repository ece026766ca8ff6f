package dev.vardump.junit.record;

import org.jspecify.annotations.Nullable;

/**
 * A sub-expression's value together with the size that it had. It takes the value's place in the
 * rewritten method's variable, so that noting a size needs no room on the stack.
 */
public final class SizedValue {
  final Object value;
  final int size;

  private SizedValue(Object value, int size) {
    this.value = value;
    this.size = size;
  }

  /** Called by rewritten code. Returns the value itself if its size cannot be read. */
  public static @Nullable Object of(@Nullable Object value) {
    int size = Sizes.of(value);
    return value == null || size == Sizes.UNKNOWN ? value : new SizedValue(value, size);
  }
}
