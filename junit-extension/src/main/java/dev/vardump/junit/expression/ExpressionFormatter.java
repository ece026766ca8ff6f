package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Writes an expression tree as Java code that has the same value. It writes a conversion only where
 * leaving it out would change the meaning, as in {@code (double) hits / total}.
 */
class ExpressionFormatter {
  static final String UNKNOWN = "...";

  /** The precedence of calls, names and the like, which never need parentheses. */
  static final int PRIMARY = Operators.UNARY + 1;

  /** Code, with the precedence of its outermost operator. */
  record Code(String text, int precedence) {
    static Code primary(String text) {
      return new Code(text, PRIMARY);
    }

    /** Returns the text for a place that needs at least the given precedence. */
    String atLeast(int required) {
      return precedence < required ? "(" + text + ")" : text;
    }
  }

  private final String className;
  private final CalledMethods methods;

  /** The class name is the internal name of the class that holds the statement. */
  ExpressionFormatter(String className, CalledMethods methods) {
    this.className = className;
    this.methods = methods;
  }

  /** Returns the name of a variable, field or method as it is in the source. */
  String nameOf(Expression member) {
    return member.name.replaceFirst("^(val)?\\$", "");
  }

  Code format(Expression expression) {
    List<Expression> operands = expression.operands;
    List<Expression> concatenated = Concatenations.partsOf(expression);
    if (concatenated != null) {
      return concatenation(concatenated);
    }
    return switch (expression.kind) {
      case LITERAL -> literal(expression);
      case VARIABLE -> variable(expression);
      case FIELD -> Code.primary(member(expression));
      case CALL -> call(expression);
      case NEW -> Code.primary(construction(expression));
      case ARRAY, EMPTY_ARRAY -> newArray(expression);
      case ELEMENT -> Code.primary(receiver(operands.get(0)) + "[" + text(operands.get(1)) + "]");
      case PREFIX -> prefix(expression.name, format(operands.get(0)));
      case INFIX -> infix(expression);
      case INSTANCE_OF -> instanceOf(explicit(operands.get(0)), expression.name);
      case WIDENING, NARROWING -> cast(expression);
      case BOXING -> argument(operands.get(0));
      case UNBOXING -> format(operands.get(0));
      case REFERENCE_CAST -> referenceCast(expression);
      case ASSIGNMENT, POSTFIX_ASSIGNMENT -> assignment(expression);
      case CHOICE -> isCondition(expression) ? format(operands.get(0)) : choice(operands);
      case CONCATENATION, LAMBDA, UNKNOWN -> Code.primary(UNKNOWN);
    };
  }

  final String text(Expression expression) {
    return format(expression).text;
  }

  private Code literal(Expression literal) {
    String text = literal.isKnown() ? Literals.format(literal.value()) : classLiteral(literal.name);
    return new Code(text, text.startsWith("-") ? Operators.UNARY : PRIMARY);
  }

  String classLiteral(String descriptor) {
    return TypeNames.ofDescriptor(descriptor) + ".class";
  }

  private static Code variable(Expression variable) {
    return Code.primary(variable.spelling != null ? variable.spelling : variable.name);
  }

  String member(Expression member) {
    Expression receiver = member.receiver();
    String name = nameOf(member);
    if (member.spelling != null) {
      return member.spelling;
    } else if (member.isThis()) {
      return TypeNames.ofDescriptor(member.type) + ".this";
    } else if (receiver == null) {
      boolean own = className.equals(member.owner) || className.startsWith(member.owner + "$");
      return own ? name : TypeNames.simple(member.owner) + "." + name;
    }
    return receiver.isThis() ? name : receiver(receiver) + "." + name;
  }

  final String receiver(Expression receiver) {
    return (receiver.kind == Kind.BOXING ? explicit(receiver) : format(receiver)).atLeast(PRIMARY);
  }

  Code call(Expression call) {
    return Code.primary(member(call) + "(" + arguments(call, 0) + ")");
  }

  String construction(Expression call) {
    // A local or anonymous class also takes the variables that it captures, which are not written.
    if (TypeNames.isAnonymous(call.owner)) {
      return UNKNOWN;
    }
    boolean local = call.owner.matches(".*\\$\\d+[^$/]+");
    String arguments = local ? UNKNOWN : arguments(call, methods.takesThisAsOuter(call) ? 1 : 0);
    return "new " + TypeNames.simple(call.owner) + "(" + arguments + ")";
  }

  final String arguments(Expression call, int first) {
    List<Expression> arguments = call.arguments();
    List<String> texts = new ArrayList<>();
    for (int i = first; i < arguments.size(); i++) {
      Expression argument = arguments.get(i);
      if (i == arguments.size() - 1 && methods.hasVarargsArray(call) && canSpread(argument)) {
        argument.operands.forEach(item -> texts.add(argument(withoutWidening(item)).text));
      } else if (argument.isConversion() && selectsOverload(call, i, argument)) {
        texts.add(explicit(argument).text);
      } else {
        texts.add(argument(withoutWidening(argument)).text);
      }
    }
    return String.join(", ", texts);
  }

  /** A lone null or array would be taken for the array itself. */
  private static boolean canSpread(Expression array) {
    if (array.operands.size() != 1) {
      return true;
    }
    Expression item = array.operands.get(0);
    return !item.isNull() && !item.type.matches("\\[[\\[L].*");
  }

  private boolean selectsOverload(Expression call, int position, Expression conversion) {
    return switch (conversion.kind) {
      case WIDENING, BOXING -> methods.mayBeOverloaded(call, position, Class::isPrimitive);
      case UNBOXING -> methods.mayBeOverloaded(call, position, type -> !type.isPrimitive());
      default -> false;
    };
  }

  /** A byte or short has no literal of its own, so a constant that is passed needs a cast. */
  Code argument(Expression argument) {
    boolean needsCast =
        "BS".indexOf(argument.sort()) >= 0
            && (argument.kind == Kind.LITERAL || argument.kind == Kind.CHOICE);
    return needsCast ? cast(argument.type, format(argument)) : format(argument);
  }

  /** Writes boxing and unboxing, which {@link #format} leaves implicit. */
  Code explicit(Expression expression) {
    if (expression.kind == Kind.BOXING) {
      String wrapper = TypeNames.ofDescriptor(expression.type);
      return Code.primary(wrapper + ".valueOf(" + text(expression) + ")");
    }
    return expression.kind == Kind.UNBOXING
        ? Code.primary(receiver(expression.operands.get(0)) + "." + expression.name + "()")
        : format(expression);
  }

  private static Expression withoutWidening(Expression expression) {
    return expression.kind == Kind.WIDENING ? expression.operands.get(0) : expression;
  }

  Code newArray(Expression array) {
    String type = TypeNames.ofDescriptor(array.type);
    if (array.kind == Kind.ARRAY) {
      return Code.primary("new " + type + " {" + list(array.operands) + "}");
    }
    int brackets = type.indexOf('[');
    String dimensions =
        array.operands.stream().map(size -> "[" + text(size) + "]").collect(Collectors.joining());
    String rest = type.substring(brackets + "[]".length() * array.operands.size());
    return new Code("new " + type.substring(0, brackets) + dimensions + rest, Operators.UNARY);
  }

  final String list(List<Expression> items) {
    return items.stream().map(this::text).collect(Collectors.joining(", "));
  }

  private Code cast(Expression conversion) {
    Expression operand = conversion.operands.get(0);
    if (operand.kind == Kind.NARROWING && operand.synthetic) {
      operand = operand.operands.get(0);
    }
    // One cast cannot both unbox and narrow.
    boolean narrows = conversion.kind == Kind.NARROWING;
    return cast(conversion.type, narrows ? explicit(operand) : format(operand));
  }

  Code cast(String descriptor, Code operand) {
    String type = TypeNames.ofDescriptor(descriptor);
    return new Code("(" + type + ") " + operand.atLeast(Operators.UNARY), Operators.UNARY);
  }

  /** The compiler adds casts for generics, but not to a variable. */
  Code referenceCast(Expression cast) {
    Expression operand = cast.operands.get(0);
    return operand.kind == Kind.VARIABLE ? cast(cast.type, format(operand)) : format(operand);
  }

  Code instanceOf(Code operand, String descriptor) {
    return binary(operand, "instanceof", Code.primary(TypeNames.ofDescriptor(descriptor)));
  }

  Code prefix(String operator, Code operand) {
    String text = operand.atLeast(Operators.UNARY);
    boolean merges = operator.equals("-") && text.startsWith("-");
    return new Code(operator + (merges ? "(" + text + ")" : text), Operators.UNARY);
  }

  Code infix(Expression expression) {
    String operator = expression.name;
    Expression left = expression.operands.get(0);
    Expression right = expression.operands.get(1);
    if (operator.equals("^") && right.isConstant(expression.sort() == 'Z' ? 1 : -1)) {
      return prefix(expression.sort() == 'Z' ? "!" : "~", format(left));
    } else if (operator.matches("<<|>>>?")) {
      boolean converted = right.kind == Kind.NARROWING && right.synthetic;
      return binary(format(left), operator, format(converted ? right.operands.get(0) : right));
    } else if (operator.matches("[=!]=") && comparesWrappers(left, right)) {
      return binary(explicit(left), operator, explicit(right));
    }
    return binary(operand(left, right, true), operator, operand(right, left, false));
  }

  /** Whether leaving boxing implicit would swap a comparison of values with one of identities. */
  private static boolean comparesWrappers(Expression left, Expression right) {
    return left.kind == Kind.BOXING
        || right.kind == Kind.BOXING
        || (withoutWidening(left).kind == Kind.UNBOXING
            && withoutWidening(right).kind == Kind.UNBOXING);
  }

  /** Writes one of two operands, leaving implicit the type that the other operand gives it. */
  private Code operand(Expression operand, Expression other, boolean isFirst) {
    if (other.kind == Kind.WIDENING && (isFirst || operand.kind != Kind.WIDENING)) {
      return format(operand);
    } else if (operand.kind == Kind.LITERAL
        && other.kind != Kind.LITERAL
        && operand.value() instanceof Long number
        && number == number.intValue()) {
      return literal(Constants.of(number.intValue(), "I", operand.index));
    }
    return format(withoutWidening(operand));
  }

  Code binary(Code left, String operator, Code right) {
    int precedence = Operators.precedenceOf(operator);
    return new Code(
        left.atLeast(precedence) + " " + operator + " " + right.atLeast(precedence + 1),
        precedence);
  }

  private Code concatenation(List<Expression> parts) {
    List<Expression> values = parts.stream().map(Concatenations::withoutValueOf).toList();
    boolean startsWithString = values.size() > 1 && startsAsString(values.get(0), values.get(1));
    Code code = startsWithString ? format(values.get(0)) : Code.primary("\"\"");
    for (Expression value : values.subList(startsWithString ? 1 : 0, values.size())) {
      code = binary(code, "+", format(value));
    }
    return code;
  }

  /** Whether a {@code +} between two values concatenates them, and does not add them. */
  boolean startsAsString(Expression first, Expression second) {
    return first.type.equals(Expression.STRING) || second.type.equals(Expression.STRING);
  }

  private Code assignment(Expression assignment) {
    String target = text(assignment.operands.get(0));
    Expression value = assignment.operands.get(1);
    Expression operation = value.withoutCasts();
    String right;
    if (assignment.name.equals("=")) {
      right = text(value);
    } else if (operation.kind == Kind.CONCATENATION) {
      List<Expression> rest = operation.operands.subList(1, operation.operands.size());
      right = rest.size() == 1 ? text(rest.get(0)) : concatenation(rest).text;
    } else {
      right = operand(operation.operands.get(1), operation.operands.get(0), false).text;
      String step = operation.name.repeat(2);
      if (assignment.kind == Kind.POSTFIX_ASSIGNMENT) {
        return Code.primary(target + step);
      } else if (operation.name.matches("[+-]") && right.matches("1(\\.0f?)?")) {
        return new Code(step + target, Operators.UNARY);
      }
    }
    return new Code(target + " " + assignment.name + " " + right, Operators.ASSIGNMENT);
  }

  /** Whether a choice only turns its condition into a boolean value. */
  private static boolean isCondition(Expression choice) {
    return choice.sort() == 'Z'
        && choice.operands.get(1).isConstant(1)
        && choice.operands.get(2).isConstant(0);
  }

  Code choice(List<Expression> operands) {
    return new Code(
        format(operands.get(0)).atLeast(Operators.TERNARY + 1)
            + " ? "
            + operand(operands.get(1), operands.get(2), true).atLeast(Operators.TERNARY + 1)
            + " : "
            + operand(operands.get(2), operands.get(1), false).atLeast(Operators.TERNARY),
        Operators.TERNARY);
  }
}
