package dev.vardump.junit.calls;

import dev.vardump.syntax.Lexer;
import dev.vardump.syntax.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A source file split into tokens, for asking what its statements name. Lines count from 1. */
final class SourceText {
  /** A range of lines. */
  record Span(int first, int last) {
    boolean contains(int line) {
      return first <= line && line <= last;
    }
  }

  private static final int MAX_STATEMENT_LINES = 8;
  private static final Set<String> BRANCH_WORDS =
      Set.of("if", "while", "for", "switch", "when", "case");

  final List<String> lines;
  final boolean kotlin;
  private final Map<Integer, List<Token>> tokensByLine = new HashMap<>();

  /** The lines that end with the head of an {@code if} or a loop whose body has no braces. */
  private final BitSet endsBranchHead = new BitSet();

  SourceText(List<String> lines, boolean kotlin) {
    this.lines = lines;
    this.kotlin = kotlin;
    Deque<Boolean> opensCondition = new ArrayDeque<>();
    String previous = "";
    for (Token token : Lexer.tokens(String.join("\n", lines), kotlin)) {
      tokensByLine.computeIfAbsent(token.line(), line -> new ArrayList<>()).add(token);
      if (token.is("(")) {
        opensCondition.push(BRANCH_WORDS.contains(previous));
      }
      endsBranchHead.set(
          token.line(),
          token.is("else") || (token.is(")") && !opensCondition.isEmpty() && opensCondition.pop()));
      previous = token.text();
    }
  }

  /** Whether the line has more than brackets and comments. */
  boolean hasCode(int line) {
    return tokensOn(line).stream().anyMatch(token -> token.kind() != Token.Kind.MARK);
  }

  /** The lines of the statement, or of the head of the block, that a line is part of. */
  Span statementAt(int line) {
    int first = line;
    while (line - first < MAX_STATEMENT_LINES && continues(first - 1)) {
      first--;
    }
    int last = line;
    while (last - line < MAX_STATEMENT_LINES && continues(last)) {
      last++;
    }
    return new Span(first, last);
  }

  /** Whether the statement on this line goes on in the next one. */
  private boolean continues(int line) {
    List<Token> tokens = tokensOn(line);
    List<Token> next = tokensOn(line + 1);
    if (tokens.isEmpty() || next.isEmpty() || tokens.get(0).is("@") || endsBranchHead.get(line)) {
      return false;
    }
    Token end = tokens.get(tokens.size() - 1);
    if (end.kind() == Token.Kind.MARK && ";{}:".contains(end.text())) {
      return false;
    }
    // Kotlin needs no semicolon, so only an open bracket or an operator carries a statement on.
    return !kotlin
        || (end.kind() == Token.Kind.MARK && end.nesting() >= 0)
        || (next.get(0).kind() == Token.Kind.MARK && ".?)".contains(next.get(0).text()));
  }

  /**
   * Widens a range of a method's lines to its header and its closing brace, going by indentation.
   */
  Span blockAround(int firstLine, int lastLine) {
    int first = statementAt(firstLine).first();
    int indent = indentOf(first);
    int header = first - 1;
    while (header > 0 && tokensOn(header).isEmpty()) {
      header--;
    }
    if (header < 1 || indentOf(header) == indent || !endsWithBrace(header)) {
      // The method starts on the same line as its first statement.
      return new Span(first, statementAt(lastLine).last());
    }
    int last = lastLine;
    while (last < lines.size() && (tokensOn(last).isEmpty() || indentOf(last) >= indent)) {
      last++;
    }
    return new Span(statementAt(header).first(), last);
  }

  private boolean endsWithBrace(int line) {
    List<Token> tokens = tokensOn(line);
    return tokens.get(tokens.size() - 1).is("{");
  }

  int indentOf(int line) {
    String text = lines.get(line - 1);
    return text.length() - text.stripLeading().length();
  }

  /** Whether a line calls a method or constructor of this name, or has a reference to it. */
  boolean calls(int line, String name) {
    List<Token> tokens = tokensOn(line);
    return IntStream.range(0, tokens.size())
        .filter(i -> tokens.get(i).is(name))
        .anyMatch(
            i ->
                (i > 0 && (tokens.get(i - 1).is(":") || tokens.get(i - 1).is("new")))
                    || (i + 1 < tokens.size() && tokens.get(i + 1).is("(")));
  }

  boolean isBranch(Span statement) {
    return tokensIn(statement).stream().anyMatch(token -> BRANCH_WORDS.contains(token.text()));
  }

  /** The names of the variables and fields that a statement uses, in order. */
  Set<String> variablesIn(Span statement) {
    List<Token> tokens = tokensIn(statement);
    Set<String> names = new LinkedHashSet<>();
    for (int i = 0; i < tokens.size(); i++) {
      boolean called = i + 1 < tokens.size() && tokens.get(i + 1).is("(");
      boolean member = i > 0 && tokens.get(i - 1).is(".");
      if (tokens.get(i).kind() == Token.Kind.WORD && !called) {
        if (!member && !tokens.get(i).is("this")) {
          names.add(tokens.get(i).text());
        } else if (member && i > 1 && tokens.get(i - 2).is("this")) {
          names.add("this." + tokens.get(i).text());
        }
      }
    }
    return names;
  }

  /**
   * Whether the statement assigns one of the variables, with {@code =} or an operator like {@code
   * +=}.
   */
  boolean assignsAny(Span statement, Set<String> names) {
    List<Token> tokens = tokensIn(statement);
    for (int i = 0; i + 2 < tokens.size(); i++) {
      Token next = tokens.get(i + 1);
      Token after = tokens.get(i + 2);
      boolean assignment =
          next.is("=") ? !after.is("=") : "+-*/%|&^".contains(next.text()) && after.is("=");
      if (assignment && names.contains(tokens.get(i).text())) {
        return true;
      }
    }
    return false;
  }

  private List<Token> tokensIn(Span span) {
    List<Token> tokens = new ArrayList<>();
    for (int line = span.first; line <= span.last; line++) {
      tokens.addAll(tokensOn(line));
    }
    return tokens;
  }

  private List<Token> tokensOn(int line) {
    return tokensByLine.getOrDefault(line, List.of());
  }
}
