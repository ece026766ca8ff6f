package dev.vardump.render;

import org.jspecify.annotations.Nullable;

/**
 * Formats null and primitives as Java literals, so that values of different types look different.
 */
public final class Literals {
  private Literals() {}

  /** Formats any primitive except a character, which is escaped like text. */
  public static String of(@Nullable Object boxed) {
    if (boxed instanceof Long) {
      return boxed + "L";
    } else if (boxed instanceof Short) {
      return "(short) " + boxed;
    } else if (boxed instanceof Byte) {
      return "(byte) " + boxed;
    } else if (boxed instanceof Float number) {
      return Float.isFinite(number) ? number + "f" : "Float." + nonFinite(number);
    } else if (boxed instanceof Double number && !Double.isFinite(number)) {
      return "Double." + nonFinite(number);
    }
    return String.valueOf(boxed);
  }

  private static String nonFinite(double number) {
    return Double.isNaN(number) ? "NaN" : number > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY";
  }
}
