package dev.vardump.junit.expression;

import dev.vardump.junit.record.RecordedFrame;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A node of the expression tree that is rebuilt from a statement's bytecode, with the value that it
 * had. Nodes are compared by identity.
 */
final class Expression {
  enum Kind {
    LITERAL,
    VARIABLE,
    FIELD,
    CALL,
    NEW,
    /** A new array. The operands are its items. */
    ARRAY,
    /** A new array. The operands are its dimensions. */
    EMPTY_ARRAY,
    ELEMENT,
    /** A binary operator, which is the node's name. */
    INFIX,
    /** A unary operator, which is the node's name. */
    PREFIX,
    CONCATENATION,
    /** The name is the descriptor of the tested type. */
    INSTANCE_OF,
    WIDENING,
    NARROWING,
    BOXING,
    UNBOXING,
    REFERENCE_CAST,
    /** The operands are the target and the new value. The name is the operator. */
    ASSIGNMENT,
    /** As {@link #ASSIGNMENT}, but it gives the target's old value, as {@code n++} does. */
    POSTFIX_ASSIGNMENT,
    /** The operands are a condition and the two values that it chooses between. */
    CHOICE,
    /** A lambda or method reference. The operands are what it captures. */
    LAMBDA,
    UNKNOWN
  }

  static final String STRING = "Ljava/lang/String;";

  final Kind kind;
  final String name;
  final List<Expression> operands;

  /** The index of the instruction that produces the value. */
  final int index;

  /** The descriptor of the static type, or only {@code L} for an unknown reference type. */
  String type;

  /** The internal name of the class through which a method or field is accessed. */
  String owner = "";

  /** The descriptor of a called method. */
  String descriptor = "";

  /** Whether the first operand is the receiver of a call or field access. */
  boolean hasReceiver;

  /** Whether the compiler may have added this node, so that it gets no row of its own. */
  boolean synthetic;

  /** Whether the bytecode does not tell how this node was written, so that no label may hold it. */
  boolean ambiguous;

  /**
   * The text of a name that needs more than the name: {@code this.count} for a shadowed field, or
   * {@code i++} for a variable that is incremented in place. For a call, it excludes the arguments.
   */
  @Nullable String spelling;

  /** For the root of an expression with jumps, its tests and values in bytecode order. */
  List<Branch> branches = List.of();

  /**
   * Whether it is an operator's constant operand that the source gives by name, as in {@code n >
   * MAX}.
   */
  boolean isNamedConstant;

  boolean ran;

  /** The text in the source file, if it was found. */
  @Nullable String source;

  private @Nullable Object value = RecordedFrame.UNKNOWN;

  Expression(Kind kind, String name, List<Expression> operands, int index, String type) {
    this.kind = kind;
    this.name = name;
    this.operands = new ArrayList<>(operands);
    this.index = index;
    this.type = type;
  }

  static Expression unknown(List<Expression> operands, int index, String type) {
    return new Expression(Kind.UNKNOWN, "", operands, index, type);
  }

  /** Creates a boolean operator, whose value is null if it was not evaluated. */
  static Expression logical(
      String operator, List<Expression> operands, int index, @Nullable Boolean value) {
    Kind kind = operands.size() == 1 ? Kind.PREFIX : Kind.INFIX;
    Expression expression = new Expression(kind, operator, operands, index, "Z");
    expression.ran = value != null;
    expression.value = value == null ? RecordedFrame.UNKNOWN : value;
    return expression;
  }

  /** Returns the value as its static type, or {@link RecordedFrame#UNKNOWN}. */
  @Nullable Object value() {
    return PrimitiveTypes.convert(value, sort());
  }

  void setValue(@Nullable Object value) {
    this.value = value;
  }

  boolean isKnown() {
    return value != RecordedFrame.UNKNOWN;
  }

  /** The first letter of the type's descriptor. */
  char sort() {
    return type.charAt(0);
  }

  @Nullable Expression receiver() {
    return hasReceiver ? operands.get(0) : null;
  }

  List<Expression> arguments() {
    return operands.subList(hasReceiver ? 1 : 0, operands.size());
  }

  /** Whether this is a conversion that the source often leaves implicit. */
  boolean isConversion() {
    return switch (kind) {
      case WIDENING, BOXING, UNBOXING, REFERENCE_CAST -> true;
      default -> false;
    };
  }

  Expression withoutConversions() {
    return isConversion() ? operands.get(0).withoutConversions() : this;
  }

  /** As {@link #withoutConversions}, and without narrowing casts too. */
  Expression withoutCasts() {
    return isConversion() || kind == Kind.NARROWING ? operands.get(0).withoutCasts() : this;
  }

  /** Whether this is the constant that the JVM has as the given integer. */
  boolean isConstant(int number) {
    return kind == Kind.LITERAL
        && (value instanceof Integer || value instanceof Long)
        && ((Number) value).longValue() == number;
  }

  boolean isNull() {
    return kind == Kind.LITERAL && value == null;
  }

  /** Whether this is the test's own instance, or an enclosing instance. */
  boolean isThis() {
    return (kind == Kind.VARIABLE && name.equals("this"))
        || (kind == Kind.FIELD && name.startsWith("this$"));
  }

  /** Whether this is a variable, or a field of the test's own instance. */
  boolean isName() {
    return kind == Kind.VARIABLE || (kind == Kind.FIELD && hasReceiver && operands.get(0).isThis());
  }

  /** Returns this node and all its descendants, each once, with operands first. */
  Set<Expression> parts() {
    Set<Expression> parts = new LinkedHashSet<>();
    addPartsTo(parts);
    return parts;
  }

  void addPartsTo(Set<Expression> parts) {
    if (!parts.contains(this)) {
      operands.forEach(operand -> operand.addPartsTo(parts));
      parts.add(this);
    }
  }
}
