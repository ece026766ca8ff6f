package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Syntax.Form;
import dev.vardump.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Finds the expressions on a range of lines of Java source. It does not parse declarations or
 * statements: it reads an expression wherever one starts, and skips every other token. So it also
 * finds harmless nonsense, such as {@code List < String > names}, which matches no bytecode.
 */
final class JavaExpressionParser {
  private static final Set<String> KEYWORDS_BEFORE_PARENTHESES =
      Set.of("if", "while", "for", "catch", "synchronized", "try");
  private static final Set<String> KEYWORDS =
      Set.of("return", "throw", "assert", "else", "do", "case", "yield", "instanceof");
  private static final Set<String> PRIMITIVES =
      Set.of("boolean", "char", "byte", "short", "int", "long", "float", "double");
  private static final int MAX_OPERATOR_LENGTH = ">>>=".length();

  /** Thrown where the tokens are not an expression. */
  private static final class NoExpression extends Exception {
    private static final long serialVersionUID = 1;

    NoExpression() {
      super(null, null, false, false);
    }
  }

  private final SourceTokens tokens;
  private final int firstLine;
  private final int lastLine;
  private final List<Syntax> found = new ArrayList<>();
  private int position;

  private JavaExpressionParser(SourceTokens tokens, int firstLine, int lastLine) {
    this.tokens = tokens;
    this.firstLine = firstLine;
    this.lastLine = lastLine;
  }

  /** Returns each expression that touches the lines, and all of its sub-expressions. */
  static List<Syntax> expressionsOn(SourceTokens tokens, int firstLine, int lastLine) {
    JavaExpressionParser parser = new JavaExpressionParser(tokens, firstLine, lastLine);
    parser.scan(tokens.size());
    return parser.found;
  }

  private void scan(int end) {
    while (position < end) {
      if (sees("{")) {
        block();
      } else if (KEYWORDS_BEFORE_PARENTHESES.contains(current())) {
        // Otherwise `if (a) b();` would look like a cast.
        position += tokens.is(position + 1, "(") ? 2 : 1;
      } else {
        collectExpression();
      }
    }
  }

  private void block() {
    int end = tokens.partner(position);
    if (touchesLines(position++, end)) {
      scan(end);
    }
    position = end + 1;
  }

  private void collectExpression() {
    int start = position;
    int foundBefore = found.size();
    try {
      Syntax expression = expression();
      // An instruction can have the line of a keyword before it, such as `return`.
      boolean startsStatement = ";{}".contains(tokens.at(start - 1));
      collectIfOnLines(expression, startsStatement ? start : start - 1);
    } catch (NoExpression notOne) {
      found.subList(foundBefore, found.size()).clear();
      position = start + 1;
    }
  }

  private void collectIfOnLines(Syntax expression, int start) {
    if (touchesLines(start, expression.last())) {
      collect(expression);
    }
  }

  private void collect(Syntax expression) {
    found.add(expression);
    expression.children().forEach(this::collect);
  }

  private boolean touchesLines(int first, int last) {
    return tokens.line(first) <= lastLine && tokens.line(last) >= firstLine;
  }

  private Syntax expression() throws NoExpression {
    return operators(Operators.ASSIGNMENT);
  }

  /** Parses an operand and the operators after it that have at least the given precedence. */
  private Syntax operators(int minPrecedence) throws NoExpression {
    Syntax left = unary();
    while (true) {
      String operator = infixOperator();
      int precedence = Operators.precedenceOf(operator);
      if (precedence < minPrecedence) {
        return left;
      }
      position += operator.equals("instanceof") ? 1 : operator.length();
      if (operator.equals("instanceof")) {
        skipPattern();
        left = node(Form.INSTANCE_OF, operator, left.first(), left);
      } else if (precedence == Operators.TERNARY) {
        Syntax whenTrue = expression();
        expect(":");
        left = node(Form.TERNARY, "?", left.first(), left, whenTrue, operators(precedence));
      } else if (precedence == Operators.ASSIGNMENT) {
        left = node(Form.ASSIGNMENT, operator, left.first(), left, expression());
      } else {
        left = node(Form.BINARY, operator, left.first(), left, operators(precedence + 1));
      }
    }
  }

  /** Returns the longest operator at the current position, or an empty string. */
  private String infixOperator() {
    String text = current();
    String longest = Operators.precedenceOf(text) == Operators.NONE ? "" : text;
    for (int i = 1; i < MAX_OPERATOR_LENGTH && tokens.isAttached(position + i); i++) {
      text += tokens.at(position + i);
      longest = Operators.precedenceOf(text) == Operators.NONE ? longest : text;
    }
    return tokens.spells(position, "->") ? "" : longest;
  }

  private void skipPattern() throws NoExpression {
    position = typeEnd(sees("final") ? position + 1 : position);
    if (position < 0) {
      throw new NoExpression();
    } else if (sees("(")) {
      position = tokens.partner(position) + 1;
    } else if (isName(position)) {
      position++;
    }
  }

  private Syntax unary() throws NoExpression {
    int start = position;
    for (String operator : List.of("++", "--", "+", "-", "!", "~")) {
      if (tokens.spells(position, operator)) {
        position += operator.length();
        return node(Form.PREFIX, operator, start, unary());
      }
    }
    int parametersEnd = sees("(") ? tokens.partner(position) : position;
    if ((sees("(") || isName(position)) && tokens.spells(parametersEnd + 1, "->")) {
      position = parametersEnd + 1 + "->".length();
      if (sees("{")) {
        block();
      } else {
        collectIfOnLines(expression(), parametersEnd + 1);
      }
      return node(Form.LAMBDA, "->", start);
    } else if (seesCast()) {
      position = tokens.partner(position) + 1;
      return node(Form.CAST, tokens.at(start + 1), start, unary());
    }
    return suffixes(primary());
  }

  private boolean seesCast() {
    if (!sees("(")) {
      return false;
    }
    int end = typeEnd(position + 1);
    while (tokens.is(end, "&")) {
      end = typeEnd(end + 1);
    }
    int next = end + 1;
    return end == tokens.partner(position)
        && (PRIMITIVES.contains(tokens.at(position + 1))
            || isName(next)
            || isLiteral(next)
            || tokens.is(next, "(")
            || tokens.is(next, "~")
            || (tokens.is(next, "!") && !tokens.spells(next, "!=")));
  }

  private Syntax primary() throws NoExpression {
    int start = position;
    String text = current();
    if (isLiteral(position) || (sees(".") && tokens.is(position + 1, Token.Kind.NUMBER))) {
      skipLiteral();
      return node(Form.LITERAL, tokens.text(start, position - 1), start);
    } else if (accept("(")) {
      Syntax inner = expression();
      expect(")");
      return node(Form.PARENTHESES, "", start, inner);
    } else if (accept("new")) {
      return creation(start);
    } else if (accept("switch")) {
      collectIfOnLines(primary(), start);
      if (sees("{")) {
        block();
      }
      return node(Form.SWITCH, "", start);
    } else if (!isName(position)) {
      throw new NoExpression();
    }
    // A type such as `List<String>` or `int[]` is an operand only of `::` and `.class`.
    int typeEnd = typeEnd(position);
    boolean isType =
        ">]".contains(tokens.at(typeEnd - 1))
            && (tokens.spells(typeEnd, "::")
                || (tokens.is(typeEnd, ".") && tokens.is(typeEnd + 1, "class")));
    position = isType ? typeEnd : position + 1;
    return node(Form.NAME, text, start);
  }

  /** The lexer splits numbers such as {@code .5}, {@code 1.f} and {@code 1e-9}. */
  private void skipLiteral() {
    boolean number = !tokens.is(position, Token.Kind.TEXT) && !tokens.is(position, Token.Kind.WORD);
    position++;
    while (number && tokens.isAttached(position)) {
      String previous = tokens.at(position - 1);
      boolean exponent = previous.matches("(?i)0x.*p|(?!0x).*e") && (sees("-") || sees("+"));
      if (!exponent && !sees(".") && tokens.is(position, Token.Kind.MARK)) {
        return;
      }
      position++;
    }
  }

  private Syntax suffixes(Syntax operand) throws NoExpression {
    Syntax result = operand;
    int start = operand.first();
    while (true) {
      if (sees("(") && (result.form() == Form.NAME || result.form() == Form.SELECT)) {
        List<Syntax> children = new ArrayList<>(List.of(result));
        children.addAll(list(")"));
        result = new Syntax(Form.CALL, result.name(), children, start, position - 1);
      } else if (accept("[")) {
        Syntax index = expression();
        expect("]");
        result = node(Form.ELEMENT, "", start, result, index);
      } else if (accept(".")) {
        result = accept("new") ? creation(start) : node(Form.SELECT, memberName(), start, result);
      } else if (tokens.spells(position, "::")) {
        position += 2;
        memberName();
        result = node(Form.LAMBDA, "::", start, result);
      } else if (tokens.spells(position, "++") || tokens.spells(position, "--")) {
        position += 2;
        result = node(Form.POSTFIX, tokens.at(position - 1).repeat(2), start, result);
      } else {
        return result;
      }
    }
  }

  private String memberName() throws NoExpression {
    position = sees("<") ? typeArgumentsEnd(position) : position;
    if (!isName(position)) {
      throw new NoExpression();
    }
    return tokens.at(position++);
  }

  /** Parses what follows {@code new}. */
  private Syntax creation(int start) throws NoExpression {
    String type;
    do {
      type = memberName();
      position = sees("<") ? typeArgumentsEnd(position) : position;
    } while (accept("."));
    if (sees("(")) {
      List<Syntax> arguments = list(")");
      if (sees("{")) {
        block();
        type = "";
      }
      return new Syntax(Form.NEW, type, arguments, start, position - 1);
    }
    List<Syntax> dimensions = new ArrayList<>();
    while (accept("[")) {
      if (!sees("]")) {
        dimensions.add(expression());
      }
      expect("]");
    }
    return dimensions.isEmpty()
        ? arrayItems(start)
        : new Syntax(Form.EMPTY_ARRAY, "", dimensions, start, position - 1);
  }

  private Syntax arrayItems(int start) throws NoExpression {
    if (!sees("{")) {
      throw new NoExpression();
    }
    List<Syntax> items = list("}");
    return new Syntax(Form.ARRAY, "", items, start, position - 1);
  }

  /** Parses the items between the bracket at the current position and its closing bracket. */
  private List<Syntax> list(String closing) throws NoExpression {
    List<Syntax> items = new ArrayList<>();
    position++;
    while (!accept(closing)) {
      items.add(sees("{") ? arrayItems(position) : expression());
      if (!sees(closing)) {
        expect(",");
      }
    }
    return items;
  }

  /** Returns the index after the type that starts at an index, or -1 if none does. */
  private int typeEnd(int start) {
    int end = start - 1;
    do {
      if (!isName(++end)) {
        return -1;
      }
      end++;
      if (tokens.is(end, "<") && typeArgumentsEnd(end) >= 0) {
        end = typeArgumentsEnd(end);
      }
    } while (tokens.is(end, ".") && !tokens.is(end + 1, "class"));
    while (tokens.is(end, "[") && tokens.is(end + 1, "]")) {
      end += 2;
    }
    return end;
  }

  private int typeArgumentsEnd(int start) {
    int depth = 0;
    for (int i = start; isName(i) || tokens.at(i).matches("[<>,.?@\\[\\]]"); i++) {
      depth += tokens.is(i, "<") ? 1 : tokens.is(i, ">") ? -1 : 0;
      if (depth == 0) {
        return i + 1;
      }
    }
    return -1;
  }

  private boolean isName(int index) {
    return tokens.is(index, Token.Kind.WORD)
        && !KEYWORDS.contains(tokens.at(index))
        && !KEYWORDS_BEFORE_PARENTHESES.contains(tokens.at(index));
  }

  private boolean isLiteral(int index) {
    return tokens.is(index, Token.Kind.NUMBER)
        || tokens.is(index, Token.Kind.TEXT)
        || Set.of("true", "false", "null").contains(tokens.at(index));
  }

  private Syntax node(Form form, String name, int first, Syntax... children) {
    return new Syntax(form, name, List.of(children), first, position - 1);
  }

  private String current() {
    return tokens.at(position);
  }

  private boolean sees(String text) {
    return tokens.is(position, text);
  }

  private boolean accept(String text) {
    boolean seen = sees(text);
    position += seen ? 1 : 0;
    return seen;
  }

  private void expect(String text) throws NoExpression {
    if (!accept(text)) {
      throw new NoExpression();
    }
  }
}
