package dev.vardump.junit.expression;

import dev.vardump.junit.record.Sizes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sub-expression of a statement, and its value. An object is the live one, so it is in its state
 * of now.
 *
 * @param text the label, such as {@code user.getPassword()}
 * @param name the name of the variable, field or method that gave the value, or an empty string
 * @param sizeThen the size that the value had when it was computed, or {@link Sizes#UNKNOWN}
 */
public record SubexpressionValue(
    String text,
    String name,
    @Nullable Object value,
    List<SubexpressionValue> operands,
    Form form,
    int sizeThen) {
  public static final Object NO_VALUE = new Object();

  /** The kinds of syntax that a report treats differently. */
  public enum Form {
    LITERAL,
    /** A call of a constructor, or of a JDK factory such as {@code List.of}. */
    CONSTRUCTED,
    /** A field or method of the first operand. */
    MEMBER,
    OTHER
  }

  /** Returns a value that has no expression, such as an argument that a mock got. */
  public static SubexpressionValue of(@Nullable Object value, int sizeThen) {
    return new SubexpressionValue("", "", value, List.of(), Form.OTHER, sizeThen);
  }

  /** Returns an expression that has no value. */
  public static SubexpressionValue ofText(String text) {
    return new SubexpressionValue(text, "", NO_VALUE, List.of(), Form.OTHER, Sizes.UNKNOWN);
  }

  public boolean hasValue() {
    return value != NO_VALUE;
  }

  public SubexpressionValue withValue(@Nullable Object other) {
    return new SubexpressionValue(text, name, other, operands, form, Sizes.UNKNOWN);
  }

  public boolean hasChanged() {
    return Sizes.hasChanged(value, sizeThen);
  }

  /** Returns the warning to show beside a value that has changed, and otherwise null. */
  public @Nullable String remark() {
    return hasChanged() ? "changed since: its size was " + sizeThen : null;
  }

  /** Whether the label already tells all that is in the value. */
  public boolean isSpelledOut() {
    return form == Form.LITERAL
        || (form == Form.CONSTRUCTED
            && operands.stream().allMatch(SubexpressionValue::isSpelledOut));
  }

  @SuppressWarnings("ReferenceEquality") // A record's equals would run that of the user's value.
  public boolean includes(SubexpressionValue other) {
    return this == other || operands.stream().anyMatch(operand -> operand.includes(other));
  }

  /** Whether its row would be the same as another's. */
  public boolean repeats(SubexpressionValue other) {
    return text.equals(other.text) && isSame(value, other.value) && sizeThen == other.sizeThen;
  }

  /** Compares by identity, except for strings and boxed primitives. It runs no user code. */
  public static boolean isSame(@Nullable Object a, @Nullable Object b) {
    boolean plain = a instanceof Comparable && a.getClass().getPackageName().equals("java.lang");
    return a == b || (a != null && plain && a.equals(b));
  }
}
