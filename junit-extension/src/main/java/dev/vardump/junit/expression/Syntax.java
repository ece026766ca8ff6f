package dev.vardump.junit.expression;

import java.util.List;

/**
 * An expression as it is written in Java source.
 *
 * @param name the identifier, operator or literal; for a {@code new}, the class's simple name
 * @param first the index of its first token
 * @param last the index of its last token
 */
record Syntax(Form form, String name, List<Syntax> children, int first, int last) {
  enum Form {
    LITERAL,
    NAME,
    /** The child is what comes before the dot. For a class literal, the name is {@code class}. */
    SELECT,
    /** The children are the method's name, as a NAME or a SELECT, and then the arguments. */
    CALL,
    /** The children are the arguments. The name is empty for an anonymous class. */
    NEW,
    /** The children are the items. */
    ARRAY,
    /** The children are the dimensions. */
    EMPTY_ARRAY,
    ELEMENT,
    PREFIX,
    POSTFIX,
    BINARY,
    ASSIGNMENT,
    INSTANCE_OF,
    /** The name is the first token of the type. */
    CAST,
    TERNARY,
    PARENTHESES,
    /** A lambda or a method reference. */
    LAMBDA,
    SWITCH
  }

  Syntax child(int index) {
    return children.get(index);
  }

  Syntax withoutParentheses() {
    return form == Form.PARENTHESES ? child(0).withoutParentheses() : this;
  }

  boolean is(Form wanted, String operator) {
    return form == wanted && name.equals(operator);
  }

  boolean isIncrement() {
    return (form == Form.PREFIX || form == Form.POSTFIX) && name.matches("\\+\\+|--");
  }

  boolean containsName() {
    return form == Form.NAME || children.stream().anyMatch(Syntax::containsName);
  }

  /** Whether the compiler may have replaced it with its value. Any name may be a constant's. */
  boolean mayBeConstant() {
    return switch (form) {
      case LITERAL -> true;
      case NAME, SELECT, PREFIX, BINARY, CAST, TERNARY, PARENTHESES ->
          !isIncrement()
              && !name.equals("this")
              && children.stream().allMatch(child -> form == Form.SELECT || child.mayBeConstant());
      default -> false;
    };
  }
}
