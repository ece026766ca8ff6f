package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Recovers the primitive types that bytecode loses. The JVM has only {@code int} for booleans,
 * characters, bytes and shorts, so a constant gets its type from the instruction that uses it. A
 * sort is the first letter of a type's descriptor.
 */
final class PrimitiveTypes {
  private static final String INT_SORTS = "ZCBSI";

  private PrimitiveTypes() {}

  /** Converts a boxed primitive as a cast does. Any other value is returned as it is. */
  static @Nullable Object convert(@Nullable Object value, char sort) {
    Object numeric = value instanceof Character letter ? Integer.valueOf(letter) : value;
    if (!(numeric instanceof Number number)) {
      return value;
    }
    return switch (sort) {
      case 'Z' -> Boolean.valueOf(number.intValue() != 0);
      case 'C' -> Character.valueOf((char) number.intValue());
      case 'B' -> Byte.valueOf(number.byteValue());
      case 'S' -> Short.valueOf(number.shortValue());
      case 'I' -> Integer.valueOf(number.intValue());
      case 'J' -> Long.valueOf(number.longValue());
      case 'F' -> Float.valueOf(number.floatValue());
      case 'D' -> Double.valueOf(number.doubleValue());
      default -> value;
    };
  }

  /** Returns an expression as it is used where a value of the given sort is required. */
  static Expression coerce(Expression expression, char sort) {
    if (!isInt(sort) || !isInt(expression.sort())) {
      return expression;
    } else if (sort == 'Z' || canBe(expression, sort)) {
      retype(expression, sort);
    } else if (expression.sort() != sort) {
      // No instruction converts a char, byte or short to a wider one of these types.
      Expression widened =
          new Expression(Kind.WIDENING, "", List.of(expression), expression.index, "" + sort);
      widened.setValue(expression.value());
      return widened;
    }
    return expression;
  }

  /** Gives a constant the type of the value that it is compared or combined with, if it fits. */
  static void unify(Expression first, Expression second) {
    if (!isInt(first.sort()) || !isInt(second.sort())) {
      return;
    }
    char sort;
    if (isUntyped(first) && isUntyped(second)) {
      boolean suggested = first.sort() == 'Z' || second.sort() == 'Z';
      sort = suggested && canBe(first, 'Z') && canBe(second, 'Z') ? 'Z' : 'I';
    } else {
      sort = (isUntyped(first) ? second : first).sort();
    }
    for (Expression operand : List.of(first, second)) {
      if (isUntyped(operand)) {
        retype(operand, canBe(operand, sort) ? sort : 'I');
      }
    }
  }

  /** Notes that an expression is used as a number, as the 1 or 0 of {@code c ? 1 : 0} can be. */
  static void requireNumber(Expression expression) {
    if (isUntyped(expression)) {
      retype(expression, 'I');
    }
  }

  /** Returns the type of an operator or a choice that has these two values. */
  static String commonType(Expression first, Expression second) {
    if (first.type.equals(second.type) || "JFD".indexOf(first.sort()) >= 0) {
      return first.type;
    }
    return isInt(first.sort()) ? "I" : "L";
  }

  private static boolean isInt(char sort) {
    return INT_SORTS.indexOf(sort) >= 0;
  }

  /** Whether only its use tells its type, because it is made of int constants. */
  private static boolean isUntyped(Expression expression) {
    return canBe(expression, 'I');
  }

  private static boolean canBe(Expression expression, char sort) {
    if (expression.kind == Kind.LITERAL) {
      return isInt(expression.sort()) && fits(expression, sort);
    }
    List<Expression> values = valuesOf(expression);
    return !values.isEmpty()
        && (expression.kind == Kind.CHOICE || sort == 'Z' || sort == 'I')
        && values.stream().allMatch(value -> canBe(value, sort));
  }

  private static boolean fits(Expression literal, char sort) {
    if (sort == 'Z' || literal.sort() == 'Z') {
      return literal.isConstant(0) || literal.isConstant(1);
    }
    return convert(convert(literal.value(), sort), 'I') instanceof Integer narrowed
        && literal.isConstant(narrowed);
  }

  private static void retype(Expression expression, char sort) {
    expression.type = String.valueOf(sort);
    valuesOf(expression).forEach(value -> retype(value, sort));
  }

  /** Returns the operands that have the expression's own type. */
  private static List<Expression> valuesOf(Expression expression) {
    if (expression.kind == Kind.CHOICE) {
      return expression.operands.subList(1, 3);
    }
    boolean bitwise = expression.kind == Kind.INFIX && expression.name.matches("[&|^]");
    return bitwise ? expression.operands : List.of();
  }
}
