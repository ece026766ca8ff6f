package dev.vardump.junit.expression;

import java.util.List;

/** The precedence of Java's operators. A higher number binds more tightly. */
final class Operators {
  private static final List<List<String>> LEVELS =
      List.of(
          List.of("=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", ">>>="),
          List.of("?"),
          List.of("||"),
          List.of("&&"),
          List.of("|"),
          List.of("^"),
          List.of("&"),
          List.of("==", "!="),
          List.of("<", "<=", ">", ">=", "instanceof"),
          List.of("<<", ">>", ">>>"),
          List.of("+", "-"),
          List.of("*", "/", "%"));

  static final int NONE = -1;
  static final int ASSIGNMENT = 0;
  static final int TERNARY = 1;
  static final int UNARY = LEVELS.size();

  private Operators() {}

  /** Returns {@link #NONE} unless the text is an operator that goes between operands. */
  static int precedenceOf(String operator) {
    int level = LEVELS.size() - 1;
    while (level > NONE && !LEVELS.get(level).contains(operator)) {
      level--;
    }
    return level;
  }
}
