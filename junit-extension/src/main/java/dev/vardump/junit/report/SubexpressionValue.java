package dev.vardump.junit.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a statement, and the value that it had.
 *
 * @param text such as {@code user.getPassword()}
 * @param name of the variable, field or method that gave it; otherwise empty
 * @param operands what it was worked out from
 */
public record SubexpressionValue(
    String text,
    String name,
    @Nullable Object value,
    List<SubexpressionValue> operands,
    Form form) {
  public static final Object NO_VALUE = new Object();

  /** What matters of its syntax. */
  public enum Form {
    LITERAL,
    /** A constructor's, or a factory's for a container. */
    CONSTRUCTED,
    /** A field or method of its first operand. */
    MEMBER,
    OTHER
  }

  /** A value that was never written down. */
  public static SubexpressionValue of(@Nullable Object value) {
    return new SubexpressionValue("", "", value, List.of(), Form.OTHER);
  }

  public boolean hasValue() {
    return value != NO_VALUE;
  }

  public SubexpressionValue withValue(@Nullable Object other) {
    return new SubexpressionValue(text, name, other, operands, form);
  }

  /** Whether its text says all that is in it. */
  public boolean isSpelledOut() {
    return form == Form.LITERAL
        || (form == Form.CONSTRUCTED
            && operands.stream().allMatch(SubexpressionValue::isSpelledOut));
  }

  @SuppressWarnings("ReferenceEquality") // Its equals would run that of its value.
  public boolean includes(SubexpressionValue other) {
    return this == other || operands.stream().anyMatch(operand -> operand.includes(other));
  }

  /** Whether it would only say again what another has said. */
  public boolean repeats(SubexpressionValue other) {
    return text.equals(other.text) && isSame(value, other.value);
  }

  /** It runs none of the user's code. Each frame boxes a primitive anew. */
  public static boolean isSame(@Nullable Object a, @Nullable Object b) {
    boolean plain = a instanceof Comparable && a.getClass().getPackageName().equals("java.lang");
    return a == b || (a != null && plain && a.equals(b));
  }
}
