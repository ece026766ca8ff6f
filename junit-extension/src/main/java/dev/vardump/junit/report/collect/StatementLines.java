package dev.vardump.junit.report.collect;

import dev.vardump.syntax.Lexer;
import dev.vardump.syntax.Token;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The lines around a failing one that a reader needs with it, by their indexes in the file. It goes
 * by layout alone, so that it serves Java and Kotlin alike.
 */
record StatementLines(int first, int last) {
  private static final int MOST_LINES_EACH_WAY = 3;
  private static final int MOST_METHOD_LINES_EACH_WAY = 40;

  /** A failing {@code .isEqualTo(x)} needs the start of its chain, and a call its arguments. */
  static StatementLines around(int index, List<String> lines) {
    int first = start(index, lines);
    return new StatementLines(isGuardedThrow(first, lines) ? first - 1 : first, end(index, lines));
  }

  /** A {@code throw} says that something was wrong, and the condition above it says what. */
  private static boolean isGuardedThrow(int first, List<String> lines) {
    return first > 0
        && lines.get(first).stripLeading().startsWith("throw ")
        && lines.get(first - 1).strip().matches("(} )?(else )?if ?\\(.*\\)( ?\\{)?");
  }

  /** From its annotations to its closing brace, or the lines nearby if it is very long. */
  static StatementLines methodAround(int index, String method, List<String> lines) {
    String name = method.replaceFirst("^lambda\\$(.*)\\$\\d+$", "$1").replaceFirst("\\$.*", "");
    int top = Math.max(0, index - MOST_METHOD_LINES_EACH_WAY);
    int bottom = Math.min(lines.size() - 1, index + MOST_METHOD_LINES_EACH_WAY);
    int first = index;
    while (first > top && !declares(lines.get(first), name)) {
      first--;
    }
    int indent =
        declares(lines.get(first), name)
            ? indentOf(lines.get(first))
            : indentOf(lines.get(index)) - 1;
    int last = index;
    while (last < bottom && (lines.get(last).isBlank() || indentOf(lines.get(last)) > indent)) {
      last++;
    }
    while (first > top && lines.get(first - 1).stripLeading().startsWith("@")) {
      first--;
    }
    return new StatementLines(first, last);
  }

  static int indentOf(String line) {
    return line.length() - line.stripLeading().length();
  }

  private static boolean declares(String line, String method) {
    return Pattern.compile("(?<!return)(?<=[\\w>\\]])\\s+`?" + Pattern.quote(method) + "`?\\s*\\(")
        .matcher(line)
        .find();
  }

  private static int start(int index, List<String> lines) {
    int first = index;
    int open = 0;
    while (first > Math.max(0, index - MOST_METHOD_LINES_EACH_WAY)
        && (continuesChain(lines.get(first)) || open < 0)
        && !lines.get(first - 1).stripLeading().startsWith("}")
        && !lines.get(first - 1).stripTrailing().matches(".*[;{]")) {
      open += openBrackets(lines.get(--first));
    }
    return first;
  }

  /** A call that goes on for long is one with lambdas, and the line that failed in them follows. */
  private static int end(int index, List<String> lines) {
    int open = 0;
    for (int last = index; last < lines.size() && last <= index + MOST_LINES_EACH_WAY; last++) {
      open += openBrackets(lines.get(last));
      if (open <= 0) {
        return last;
      } else if (lines.get(last).stripTrailing().endsWith("{")) {
        break;
      }
    }
    return index;
  }

  private static boolean continuesChain(String line) {
    return line.stripLeading().startsWith(".") || line.stripLeading().startsWith("?.");
  }

  private static int openBrackets(String line) {
    return Lexer.tokens(line, false).stream()
        .filter(token -> token.is("(") || token.is(")"))
        .mapToInt(Token::nesting)
        .sum();
  }
}
