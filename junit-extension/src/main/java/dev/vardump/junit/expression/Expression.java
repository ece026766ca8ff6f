package dev.vardump.junit.expression;

import dev.vardump.junit.record.RecordedFrame;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a statement. Each is made once, so they are compared by identity. */
final class Expression {
  enum Kind {
    LITERAL,
    VARIABLE,
    FIELD,
    CALL,
    NEW,
    /** An array that is being filled, as for varargs. */
    ARRAY,
    ELEMENT,
    /** Its name goes between its operands. */
    INFIX,
    /** Its name goes before its one operand. */
    PREFIX,
    /** A condition, and what it chooses between. */
    CHOICE,
    /** A lambda, or anything else that has no text of its own. */
    OTHER
  }

  final Kind kind;
  final String name;
  final List<Expression> operands;

  /** Of the instruction that gives its value. */
  final int index;

  /** The descriptor of its declared type, or just the first letter of that. */
  String type;

  /** The class that declares a call or a field, by its internal name. */
  String owner = "";

  /** A call's descriptor. */
  String signature = "";

  /** Whether its first operand is what it is called on, or read from. */
  boolean hasReceiver;

  /** Whether Kotlin supplies it: an extension's receiver, or the test for null in {@code ?.}. */
  boolean implied;

  boolean ran;
  @Nullable Object value = RecordedFrame.UNKNOWN;

  /** As the source has it, if that was found. */
  @Nullable String source;

  Expression(Kind kind, String name, List<Expression> operands, int index, String type) {
    this.kind = kind;
    this.name = name;
    this.operands = new ArrayList<>(operands);
    this.index = index;
    this.type = type;
  }

  boolean isKnown() {
    return value != RecordedFrame.UNKNOWN;
  }

  @Nullable Expression receiver() {
    return hasReceiver ? operands.get(0) : null;
  }

  List<Expression> arguments() {
    return operands.subList(hasReceiver ? 1 : 0, operands.size());
  }

  /** The test's own instance, or one around it. */
  boolean isThis() {
    return (kind == Kind.VARIABLE && name.equals("this"))
        || (kind == Kind.FIELD && name.startsWith("this$"));
  }

  /** A variable, or a field that is written as one. */
  boolean isName() {
    return kind == Kind.VARIABLE || (kind == Kind.FIELD && hasReceiver && operands.get(0).isThis());
  }

  /** Adds it after all that it is made of, which is the order they run in. */
  void addTo(List<Expression> all) {
    if (!all.contains(this)) {
      operands.forEach(operand -> operand.addTo(all));
      all.add(this);
    }
  }
}
