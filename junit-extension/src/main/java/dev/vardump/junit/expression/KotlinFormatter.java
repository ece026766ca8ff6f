package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import java.util.List;
import java.util.Map;

/** Writes an expression tree as Kotlin code, using the source text of calls where it was found. */
final class KotlinFormatter extends ExpressionFormatter {
  private static final Map<String, String> INFIX_FUNCTIONS =
      Map.of("&", "and", "|", "or", "^", "xor", "<<", "shl", ">>", "shr", ">>>", "ushr");

  KotlinFormatter(String className, CalledMethods methods) {
    super(className, methods);
  }

  /** Kotlin adds to the names of internal and private members, and of those with defaults. */
  @Override
  String nameOf(Expression member) {
    return member.kind == Kind.NEW
        ? TypeNames.simple(member.owner)
        : member.name.replaceFirst("^(access)?\\$", "").replaceFirst("[$-].*", "");
  }

  @Override
  Code format(Expression expression) {
    return expression.source != null ? Code.primary(expression.source) : super.format(expression);
  }

  @Override
  String member(Expression member) {
    Expression receiver = member.receiver();
    if (receiver == null ? member.owner.endsWith("Kt") : isExtensionReceiver(receiver)) {
      return nameOf(member);
    }
    return receiver != null && receiver.name.matches("INSTANCE|Companion")
        ? TypeNames.simple(receiver.owner) + "." + nameOf(member)
        : super.member(member);
  }

  private static boolean isExtensionReceiver(Expression receiver) {
    return receiver.kind == Kind.VARIABLE && receiver.synthetic;
  }

  @Override
  Code call(Expression call) {
    String name = nameOf(call);
    List<Expression> arguments = call.arguments();
    if (name.matches("get\\p{Lu}.*") && arguments.size() == (call.hasReceiver ? 0 : 1)) {
      String property = Character.toLowerCase(name.charAt(3)) + name.substring(4);
      Expression holder = call.operands.get(0).withoutConversions();
      boolean implicit = holder.isThis() || isExtensionReceiver(holder);
      return Code.primary(implicit ? property : receiver(holder) + "." + property);
    } else if (name.equals("size") && arguments.isEmpty()) {
      return Code.primary(member(call));
    } else if (name.equals("get") && call.hasReceiver && arguments.size() == 1) {
      return Code.primary(receiver(call.operands.get(0)) + "[" + text(arguments.get(0)) + "]");
    } else if (name.equals("toString")
        && call.hasReceiver
        && call.operands.get(0).value() instanceof String) {
      // An inline function such as `trim` has added the call.
      return format(call.operands.get(0));
    } else if (call.name.endsWith("$default")) {
      return Code.primary(name + "(" + UNKNOWN + ")");
    }
    return super.call(call);
  }

  @Override
  String construction(Expression call) {
    // A constructor with default arguments takes placeholders for them.
    return call.descriptor.contains("DefaultConstructorMarker")
        ? nameOf(call) + "(" + UNKNOWN + ")"
        : super.construction(call).replaceFirst("^new ", "");
  }

  @Override
  Code newArray(Expression array) {
    String type = TypeNames.inKotlin(array.type);
    String items = "(" + list(array.operands) + ")";
    if (array.type.length() > 2) {
      return Code.primary((array.kind == Kind.ARRAY ? "arrayOf" : "arrayOfNulls") + items);
    }
    String factory = Character.toLowerCase(type.charAt(0)) + type.substring(1) + "Of";
    return Code.primary((array.kind == Kind.ARRAY ? factory : type) + items);
  }

  @Override
  String classLiteral(String descriptor) {
    return TypeNames.inKotlin(descriptor) + "::class.java";
  }

  @Override
  Code cast(String descriptor, Code operand) {
    return Code.primary(operand.atLeast(PRIMARY) + ".to" + TypeNames.inKotlin(descriptor) + "()");
  }

  /** Smart casts and boxing are never written. */
  @Override
  Code referenceCast(Expression cast) {
    return format(cast.operands.get(0));
  }

  @Override
  Code explicit(Expression expression) {
    return format(expression);
  }

  @Override
  Code instanceOf(Code operand, String descriptor) {
    int precedence = Operators.precedenceOf("instanceof");
    String type = TypeNames.inKotlin(descriptor);
    return new Code(operand.atLeast(precedence + 1) + " is " + type, precedence);
  }

  @Override
  Code prefix(String operator, Code operand) {
    return operator.equals("~")
        ? Code.primary(operand.atLeast(PRIMARY) + ".inv()")
        : super.prefix(operator, operand);
  }

  @Override
  Code infix(Expression expression) {
    List<Expression> sides = expression.operands;
    boolean byIdentity =
        expression.name.matches("[=!]=")
            && expression.owner.isEmpty()
            && sides.stream().allMatch(KotlinFormatter::hasIdentity);
    if (!byIdentity) {
      return super.infix(expression);
    }
    int precedence = Operators.precedenceOf("==");
    String left = format(sides.get(0)).atLeast(precedence + 1);
    String right = format(sides.get(1)).atLeast(precedence + 1);
    return new Code(left + " " + expression.name + "= " + right, precedence);
  }

  /** For null and for enums, Kotlin compiles {@code ==} to a comparison of references too. */
  private static boolean hasIdentity(Expression side) {
    return "L[".indexOf(side.sort()) >= 0 && !side.isNull() && !(side.value() instanceof Enum);
  }

  @Override
  Code binary(Code left, String operator, Code right) {
    String function = INFIX_FUNCTIONS.get(operator);
    if (function == null) {
      return super.binary(left, operator, right);
    }
    // All infix functions have one precedence, between arithmetic and comparisons.
    int precedence = Operators.precedenceOf("<<");
    return new Code(
        left.atLeast(precedence) + " " + function + " " + right.atLeast(precedence + 1),
        precedence);
  }

  @Override
  boolean startsAsString(Expression first, Expression second) {
    return first.type.equals(Expression.STRING);
  }

  @Override
  Code choice(List<Expression> operands) {
    Expression test = operands.get(0);
    Expression whenTrue = operands.get(1);
    Expression whenFalse = operands.get(2);
    boolean checksNull =
        test.synthetic || (test.name.equals("!=") && test.operands.get(1).isNull());
    if (checksNull && whenFalse.isNull()) {
      // This is a safe call, or the check of a lateinit property.
      return format(whenTrue);
    } else if (test.parts().contains(whenTrue)) {
      return new Code(text(whenTrue) + " ?: " + text(whenFalse), Operators.TERNARY);
    } else if (test.parts().contains(whenFalse)) {
      return new Code(text(whenFalse) + " ?: " + text(whenTrue), Operators.TERNARY);
    }
    return new Code(
        "if (" + text(test) + ") " + text(whenTrue) + " else " + text(whenFalse),
        Operators.TERNARY);
  }
}
