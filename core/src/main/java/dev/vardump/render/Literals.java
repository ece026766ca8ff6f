package dev.vardump.render;

import org.jspecify.annotations.Nullable;

/** Spells null and primitives as Java does, so that values that differ look different. */
public final class Literals {
  private Literals() {}

  /** Anything but a character, which is escaped as text is. */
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
