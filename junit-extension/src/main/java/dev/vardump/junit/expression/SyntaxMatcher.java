package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import dev.vardump.junit.expression.Syntax.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Checks whether an expression in Java source compiles to a given tree of bytecode, and pairs their
 * nodes. Names, operators and structure must agree. The compiler has replaced named constants with
 * their values, so those match any constant, and it has moved lambdas away, so those match any
 * lambda.
 */
final class SyntaxMatcher {
  /** A node of the bytecode's tree, and where it is written. */
  record Pair(Expression part, Syntax syntax) {}

  private final SourceTokens tokens;
  private final ExecutedInstructions execution;
  private final List<Pair> pairs = new ArrayList<>();

  SyntaxMatcher(SourceTokens tokens, ExecutedInstructions execution) {
    this.tokens = tokens;
    this.execution = execution;
  }

  /** Returns the pairs of the matches so far, with operands before the nodes that use them. */
  List<Pair> pairs() {
    return pairs;
  }

  void pair(Expression part, Syntax syntax) {
    pairs.add(new Pair(part, syntax));
  }

  /** Runs a match, and forgets the pairs that it made if it fails. */
  boolean attempt(BooleanSupplier match) {
    int size = pairs.size();
    boolean matched = match.getAsBoolean();
    if (!matched) {
      pairs.subList(size, pairs.size()).clear();
    }
    return matched;
  }

  boolean matches(Syntax written, Expression part) {
    Syntax syntax = written.withoutParentheses();
    if (part.isConversion()) {
      return matchesConversion(syntax, part);
    } else if (attempt(() -> matchesNode(syntax, part))) {
      pair(part, syntax);
      return true;
    }
    return matchesOperandAlone(syntax, part);
  }

  private boolean matchesConversion(Syntax syntax, Expression conversion) {
    Expression operand = conversion.operands.get(0);
    if (syntax.form() == Form.CALL && syntax.name().equals(conversion.name)) {
      // These are `Integer.valueOf(n)` and `n.intValue()`.
      List<Syntax> given =
          conversion.kind == Kind.BOXING ? argumentsOf(syntax) : syntax.child(0).children();
      if (matchesAll(given, List.of(operand))) {
        return true;
      }
    }
    return (syntax.form() == Form.CAST && matches(syntax.child(0), conversion))
        || matches(syntax, operand);
  }

  /** Matches the forms that can compile to no more than one of their operands. */
  private boolean matchesOperandAlone(Syntax syntax, Expression part) {
    if (part.kind == Kind.NARROWING && part.synthetic && matches(syntax, part.operands.get(0))) {
      return true;
    } else if (syntax.form() == Form.CAST || syntax.is(Form.PREFIX, "+")) {
      return matches(syntax.child(0), part);
    } else if (syntax.form() == Form.TERNARY && syntax.child(0).mayBeConstant()) {
      // Only one of the two values was compiled, and the bytecode may not tell which.
      boolean first = wouldMatch(syntax.child(1), part);
      return first != wouldMatch(syntax.child(2), part)
          && matches(syntax.child(first ? 1 : 2), part);
    }
    // An int variable is changed in place, and a boxed value in a statement of its own.
    boolean updates =
        syntax.isIncrement() || (syntax.form() == Form.ASSIGNMENT && !syntax.name().equals("="));
    return updates && part.kind != Kind.LITERAL && matches(syntax.child(0), part);
  }

  private boolean wouldMatch(Syntax syntax, Expression part) {
    return new SyntaxMatcher(tokens, execution).matches(syntax, part);
  }

  private boolean matchesNode(Syntax syntax, Expression part) {
    List<Expression> concatenated = Concatenations.partsOf(part);
    if (!part.branches.isEmpty()) {
      return new BranchMatcher(this, part.branches).matchesAll(syntax);
    } else if (concatenated != null && syntax.is(Form.BINARY, "+")) {
      return matchesConcatenation(syntax, concatenated);
    }
    List<Syntax> children = syntax.children();
    return switch (part.kind) {
      case LITERAL -> matchesConstant(syntax, part);
      case VARIABLE -> syntax.is(Form.NAME, part.name) || (part.isThis() && isThis(syntax));
      case FIELD -> matchesField(syntax, part);
      case CALL -> matchesCall(syntax, part);
      case NEW -> syntax.form() == Form.NEW && matchesConstruction(syntax, part);
      case ARRAY ->
          (syntax.form() == Form.ARRAY && matchesAll(children, part.operands))
              || (syntax.form() == Form.EMPTY_ARRAY && part.operands.isEmpty());
      case EMPTY_ARRAY -> syntax.form() == Form.EMPTY_ARRAY && matchesAll(children, part.operands);
      case ELEMENT -> syntax.form() == Form.ELEMENT && matchesAll(children, part.operands);
      case INFIX -> matchesInfix(syntax, part);
      case PREFIX -> syntax.is(Form.PREFIX, "-") && matchesAll(children, part.operands);
      case INSTANCE_OF -> syntax.form() == Form.INSTANCE_OF && matchesAll(children, part.operands);
      case NARROWING ->
          syntax.is(Form.CAST, TypeNames.ofDescriptor(part.type))
              && matchesAll(children, part.operands);
      case ASSIGNMENT, POSTFIX_ASSIGNMENT -> matchesAssignment(syntax, part);
      case LAMBDA -> syntax.form() == Form.LAMBDA;
      case UNKNOWN -> true;
      default -> false;
    };
  }

  private boolean matchesAll(List<Syntax> written, List<Expression> parts) {
    return written.size() == parts.size()
        && attempt(
            () -> {
              for (int i = 0; i < parts.size(); i++) {
                if (!matches(written.get(i), parts.get(i))) {
                  return false;
                }
              }
              return true;
            });
  }

  private static boolean matchesConstant(Syntax syntax, Expression constant) {
    boolean isClass = syntax.is(Form.SELECT, "class");
    if (!constant.isKnown()) {
      String type = TypeNames.ofDescriptor(constant.name);
      return isClass && (type.endsWith("]") || syntax.child(0).name().equals(type));
    } else if (constant.isNull() || syntax.is(Form.LITERAL, "null")) {
      return constant.isNull() && syntax.is(Form.LITERAL, "null");
    }
    Object written = syntax.form() == Form.LITERAL ? Literals.parse(syntax.name()) : null;
    return written == null
        ? !isClass && syntax.mayBeConstant()
        : comparable(written).equals(comparable(constant.value()));
  }

  private static Object comparable(@Nullable Object constant) {
    Object number = constant instanceof Boolean flag ? Integer.valueOf(flag ? 1 : 0) : constant;
    return String.valueOf(PrimitiveTypes.convert(number, 'D'));
  }

  private static boolean isThis(Syntax syntax) {
    return (syntax.form() == Form.NAME || syntax.form() == Form.SELECT)
        && (syntax.name().equals("this") || syntax.name().equals("super"));
  }

  private boolean matchesField(Syntax syntax, Expression field) {
    if (field.isThis()) {
      return isThis(syntax);
    } else if (field.name.equals("TYPE") && syntax.is(Form.SELECT, "class")) {
      return true;
    }
    return matchesMember(syntax, field.name.replaceFirst("^val\\$", ""), field.receiver());
  }

  private boolean matchesMember(Syntax syntax, String name, @Nullable Expression receiver) {
    if (syntax.is(Form.NAME, name)) {
      return receiver == null || receiver.isThis() || receiver.kind == Kind.UNKNOWN;
    }
    return syntax.is(Form.SELECT, name) && (receiver == null || matches(syntax.child(0), receiver));
  }

  private boolean matchesCall(Syntax syntax, Expression call) {
    if (call.name.matches("access\\$\\d+")) {
      // For Java 8, a private member of another class in the same file is used through an accessor.
      return syntax.form() != Form.LITERAL && syntax.form() != Form.CAST;
    }
    int line = execution.lineOf(call.index);
    return syntax.form() == Form.CALL
        && (line == 0
            || (tokens.line(syntax.first()) <= line && line <= tokens.line(syntax.last())))
        && matchesMember(syntax.child(0), call.name, call.receiver())
        && matchesArguments(argumentsOf(syntax), call.arguments());
  }

  private static List<Syntax> argumentsOf(Syntax call) {
    return call.children().subList(1, call.children().size());
  }

  private boolean matchesArguments(List<Syntax> written, List<Expression> arguments) {
    if (matchesAll(written, arguments)) {
      return true;
    } else if (arguments.isEmpty() || arguments.get(arguments.size() - 1).kind != Kind.ARRAY) {
      return false;
    }
    List<Expression> spread = new ArrayList<>(arguments);
    spread.addAll(spread.remove(spread.size() - 1).operands);
    return matchesAll(written, spread);
  }

  /**
   * The compiler adds an outer instance before the arguments, and captured variables after them.
   */
  private boolean matchesConstruction(Syntax syntax, Expression call) {
    String type = TypeNames.isAnonymous(call.owner) ? "" : TypeNames.simple(call.owner);
    List<Expression> arguments = call.operands;
    if (!syntax.name().equals(type)) {
      return false;
    }
    int maxAdded =
        (call.owner.contains("$") || call.descriptor.contains("$1;)")) ? arguments.size() : 0;
    for (int first = 0; first <= Math.min(1, maxAdded); first++) {
      for (int end = arguments.size(); end >= Math.max(first, arguments.size() - maxAdded); end--) {
        if (matchesArguments(syntax.children(), arguments.subList(first, end))) {
          return true;
        } else if (end > 0 && !mayBeAdded(arguments.get(end - 1))) {
          break;
        }
      }
    }
    return false;
  }

  private static boolean mayBeAdded(Expression argument) {
    return argument.isName() || argument.isNull();
  }

  private boolean matchesInfix(Syntax syntax, Expression operation) {
    if (syntax.is(Form.PREFIX, "~")) {
      return operation.name.equals("^")
          && operation.operands.get(1).isConstant(-1)
          && matches(syntax.child(0), operation.operands.get(0));
    }
    // Logical operators and comparisons are jumps, which BranchMatcher matches.
    return syntax.is(Form.BINARY, operation.name)
        && !operation.name.matches("&&|\\|\\||[=!]=|[<>]=?")
        && matchesAll(syntax.children(), operation.operands);
  }

  private boolean matchesAssignment(Syntax syntax, Expression assignment) {
    Expression target = assignment.operands.get(0);
    Expression value = assignment.operands.get(1);
    if (syntax.isIncrement()) {
      return (syntax.form() == Form.POSTFIX) == (assignment.kind == Kind.POSTFIX_ASSIGNMENT)
          && assignment.name.equals(syntax.name().charAt(0) + "=")
          && matches(syntax.child(0), target);
    } else if (syntax.form() != Form.ASSIGNMENT || assignment.kind != Kind.ASSIGNMENT) {
      return false;
    } else if (syntax.name().equals("=")) {
      return matches(syntax.child(0), target) && matches(syntax.child(1), value);
    }
    // The operation itself gets no pair, because `n += 1` has no `n + 1` in it.
    String operator = syntax.name().substring(0, syntax.name().length() - 1);
    Syntax operation =
        new Syntax(Form.BINARY, operator, syntax.children(), syntax.first(), syntax.last());
    return matchesNode(operation, value.withoutCasts());
  }

  /** The compiler flattens nested concatenations, and joins adjacent constants into one text. */
  private boolean matchesConcatenation(Syntax syntax, List<Expression> parts) {
    List<Expression> remaining = new ArrayList<>();
    StringBuilder constants = new StringBuilder();
    for (Expression part : parts) {
      if (part.kind == Kind.LITERAL && part.isKnown() && !part.isNull()) {
        constants.append(part.value());
      } else if (!part.isNull()) {
        remaining.add(part);
      }
    }
    return consume(syntax.child(0), remaining, constants.toString())
        && consume(syntax.child(1), remaining, constants.toString())
        && remaining.isEmpty();
  }

  /** Removes from the list the operands of a concatenation that an expression accounts for. */
  private boolean consume(Syntax written, List<Expression> remaining, String constants) {
    Syntax syntax = written.withoutParentheses();
    Expression next = remaining.isEmpty() ? null : remaining.get(0);
    if (next != null
        && syntax.form() != Form.LITERAL
        && (matches(syntax, next) || matchesValueOf(syntax, next))) {
      remaining.remove(0);
      return true;
    } else if (syntax.is(Form.BINARY, "+")) {
      return consume(syntax.child(0), remaining, constants)
          && consume(syntax.child(1), remaining, constants);
    } else if (syntax.form() == Form.LITERAL
        && Literals.parse(syntax.name()) instanceof String text) {
      return constants.contains(text);
    }
    return syntax.mayBeConstant();
  }

  private boolean matchesValueOf(Syntax syntax, Expression part) {
    Expression argument = Concatenations.withoutValueOf(part);
    return !argument.equals(part) && matches(syntax, argument);
  }
}
