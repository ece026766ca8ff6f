package dev.vardump.junit.expression;

import dev.vardump.syntax.Lexer;
import dev.vardump.syntax.Token;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** The tokens of a piece of source code, with its brackets paired. */
final class SourceTokens {
  private final List<Token> tokens;
  private final int[] partners;

  SourceTokens(String source, boolean kotlin) {
    tokens = Lexer.tokens(source, kotlin);
    partners = new int[tokens.size()];
    Arrays.setAll(partners, index -> index);
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).nesting() > 0) {
        open.push(i);
      } else if (tokens.get(i).nesting() < 0 && !open.isEmpty()) {
        partners[i] = open.pop();
        partners[partners[i]] = i;
      }
    }
  }

  int size() {
    return tokens.size();
  }

  /** Returns a token's text, which is empty outside the source. */
  String at(int index) {
    return (index >= 0 && index < tokens.size()) ? tokens.get(index).text() : "";
  }

  boolean is(int index, String text) {
    return at(index).equals(text);
  }

  boolean is(int index, Token.Kind kind) {
    return index >= 0 && index < tokens.size() && tokens.get(index).kind() == kind;
  }

  /** Whether a token follows the one before it with no space between them. */
  boolean isAttached(int index) {
    return index < tokens.size() && !tokens.get(index).spaced();
  }

  /** Whether the tokens from an index spell an operator. The lexer splits it into characters. */
  boolean spells(int index, String operator) {
    for (int i = 0; i < operator.length(); i++) {
      if (!is(index + i, operator.substring(i, i + 1)) || (i > 0 && !isAttached(index + i))) {
        return false;
      }
    }
    return true;
  }

  int line(int index) {
    return tokens.get(index).line();
  }

  /** Returns the index of the bracket that pairs with a token, or the token's own index. */
  int partner(int index) {
    return partners[index];
  }

  /**
   * Returns the text from one token to another, both included, on one line and without comments.
   */
  String text(int first, int last) {
    StringBuilder text = new StringBuilder();
    for (int i = first; i <= last; i++) {
      text.append((i > first && hasSpaceBefore(i)) ? " " : "").append(singleLine(i));
    }
    return text.toString();
  }

  boolean hasSpaceBefore(int index) {
    if (index == 0 || isAttached(index)) {
      return false;
    }
    boolean continues =
        is(index - 1, "(") || is(index, ")") || is(index, ".") || spells(index, "?.");
    return !continues || line(index) == line(index - 1);
  }

  private String singleLine(int index) {
    return is(index, Token.Kind.TEXT) ? at(index).replaceAll("\\s*\\n\\s*", " ") : at(index);
  }
}
