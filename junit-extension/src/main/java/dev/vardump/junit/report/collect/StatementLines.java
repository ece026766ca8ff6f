package dev.vardump.junit.report.collect;

import dev.vardump.syntax.Lexer;
import dev.vardump.syntax.Token;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A range of source lines, by their indexes in the file, that a reader needs with a failing line.
 * The range is found from the layout alone, so that it serves Java and Kotlin alike.
 */
public record StatementLines(int first, int last) {
  private static final int MAX_LINE_LENGTH = 200;
  private static final int MAX_CONTINUATION_LINES = 3;
  private static final int MAX_METHOD_LINES_EACH_WAY = 40;

  /**
   * Returns the statement around a line, including the start of its chain of calls and the rest of
   * its arguments.
   */
  static StatementLines around(int index, List<String> lines) {
    int first = start(index, lines);
    return new StatementLines(isGuardedThrow(first, lines) ? first - 1 : first, end(index, lines));
  }

  /** Whether a line is a {@code throw} below an {@code if}, whose condition says what was wrong. */
  private static boolean isGuardedThrow(int first, List<String> lines) {
    return first > 0
        && lines.get(first).stripLeading().startsWith("throw ")
        && lines.get(first - 1).strip().matches("(} )?(else )?if ?\\(.*\\)( ?\\{)?");
  }

  /**
   * Returns the method around a line from its annotations to its closing brace, or only the nearby
   * lines if the method is very long.
   */
  static StatementLines methodAround(int index, String method, List<String> lines) {
    String name = method.replaceFirst("^lambda\\$(.*)\\$\\d+$", "$1").replaceFirst("\\$.*", "");
    int top = Math.max(0, index - MAX_METHOD_LINES_EACH_WAY);
    int bottom = Math.min(lines.size() - 1, index + MAX_METHOD_LINES_EACH_WAY);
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

  /** Returns a source line as a report quotes it: unindented by up to this much, and truncated. */
  public static String forDisplay(String line, int indent) {
    String code =
        line.substring(Math.min(indent, indentOf(line))).stripTrailing().replace("\t", "    ");
    return code.length() <= MAX_LINE_LENGTH ? code : code.substring(0, MAX_LINE_LENGTH) + "...";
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
    while (first > Math.max(0, index - MAX_METHOD_LINES_EACH_WAY)
        && (continuesChain(lines.get(first)) || open < 0)
        && !lines.get(first - 1).stripLeading().startsWith("}")
        && !lines.get(first - 1).stripTrailing().matches(".*[;{]")) {
      open += unclosedParentheses(lines.get(--first));
    }
    return first;
  }

  /**
   * Returns the last line of a call. A long call has lambdas, whose failing line is quoted
   * separately, so it ends at its first line.
   */
  private static int end(int index, List<String> lines) {
    int open = 0;
    for (int last = index; last < lines.size() && last <= index + MAX_CONTINUATION_LINES; last++) {
      open += unclosedParentheses(lines.get(last));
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

  private static int unclosedParentheses(String line) {
    return Lexer.tokens(line, false).stream()
        .filter(token -> token.is("(") || token.is(")"))
        .mapToInt(Token::nesting)
        .sum();
  }
}
