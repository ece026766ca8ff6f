package dev.vardump.source;

import java.util.List;

/**
 * A Java expression: opening text, arguments if there are any, and closing text.
 *
 * @param perLine the arguments that share a line when it breaks; 0 for as many as fit
 * @param bytes an upper bound on the size of its bytecode
 * @param inferred the calls in it whose type arguments javac must infer together
 * @param typed whether its static type is the value's own, so that a constructor will take it
 */
record JavaExpression(
    String open,
    List<JavaExpression> arguments,
    String close,
    int perLine,
    int bytes,
    int inferred,
    int height,
    boolean typed) {
  /** The bytecode size of loading a constant and boxing it. */
  static final int LITERAL_BYTES = 6;

  /** The bytecode size of storing one argument in an array. */
  private static final int ARGUMENT_BYTES = 5;

  private static final int CALL_BYTES = 16;

  static JavaExpression atom(String text, int bytes, boolean typed) {
    return new JavaExpression(text, List.of(), "", 1, bytes, 0, 0, typed);
  }

  static JavaExpression literal(String text) {
    return atom(text, LITERAL_BYTES, true);
  }

  /** Returns a call whose type arguments, if it has any, are inferred from the arguments. */
  static JavaExpression generic(String callee, List<JavaExpression> arguments, int perLine) {
    int inferred = 1 + arguments.stream().mapToInt(JavaExpression::inferred).sum();
    return of(
        callee + "(",
        arguments,
        ")",
        perLine,
        inferred,
        arguments.stream().allMatch(JavaExpression::typed));
  }

  static JavaExpression of(
      String open,
      List<JavaExpression> arguments,
      String close,
      int perLine,
      int inferred,
      boolean typed) {
    int bytes =
        CALL_BYTES + arguments.stream().mapToInt(argument -> argument.bytes + ARGUMENT_BYTES).sum();
    int height = 1 + arguments.stream().mapToInt(JavaExpression::height).max().orElse(0);
    return new JavaExpression(open, arguments, close, perLine, bytes, inferred, height, typed);
  }

  /**
   * Writes the expression, on one line if it fits. Otherwise lines break only inside brackets, so
   * that JShell, which reads a line at a time, never takes a line for a whole statement.
   */
  void write(StringBuilder out, int level, int width, String indent) {
    int start = out.length();
    int column = start - out.lastIndexOf("\n") - 1;
    if (fits(out, start + (long) width - column - 2) || arguments.isEmpty()) {
      return;
    }
    out.setLength(start);
    out.append(open);
    for (int i = 0; i < arguments.size(); i++) {
      JavaExpression argument = arguments.get(i);
      int used = out.length() - out.lastIndexOf("\n");
      // With names and values in pairs, an odd argument before them stays on the first line.
      boolean breaks =
          perLine == 0
              ? i == 0 || (long) used + argument.open.length() + 3 > width
              : (arguments.size() - i) % perLine == 0;
      out.append(i == 0 ? "" : breaks ? "," : ", ")
          .append(breaks ? "\n" + indent.repeat(level + 2) : "");
      argument.write(out, level + 2, width, indent);
    }
    out.append(close);
  }

  private boolean fits(StringBuilder out, long end) {
    out.append(open);
    for (int i = 0; i < arguments.size(); i++) {
      out.append(i == 0 ? "" : ", ");
      if (out.length() > end || !arguments.get(i).fits(out, end)) {
        return false;
      }
    }
    return out.append(close).length() <= end;
  }
}
