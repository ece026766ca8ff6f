package dev.vardump.caller;

import dev.vardump.secret.LabelLiterals;
import dev.vardump.syntax.Token;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Formats an argument as a label: one short line, without the literals that may be secrets. */
final class LabelText {
  private static final int MAX_LENGTH = 80;
  private static final String ELLIPSIS = "...";
  private static final Set<String> CONSTANTS = Set.of("null", "true", "false");

  private LabelText() {}

  /** Returns null for a literal, since the dump itself shows it. */
  static @Nullable String of(List<Token> argument, boolean redact) {
    if (isLiteral(argument)) {
      return null;
    }
    String label = write(argument, redact, "{");
    if (label.length() > MAX_LENGTH) {
      label = write(argument, redact, "{(");
    }
    if (label.length() > MAX_LENGTH) {
      // Keep the end, because it names the value and so decides whether it is masked.
      int start = label.length() - MAX_LENGTH + ELLIPSIS.length();
      label =
          ELLIPSIS
              + label.substring(Character.isLowSurrogate(label.charAt(start)) ? start + 1 : start);
    }
    return label.indexOf('\ufffd') >= 0 ? null : label;
  }

  private static boolean isLiteral(List<Token> argument) {
    Token last = argument.get(argument.size() - 1);
    if (argument.size() == 2 && "-+.".contains(argument.get(0).text())) {
      return last.kind() == Token.Kind.NUMBER;
    }
    return argument.size() == 1
        && (last.kind() != Token.Kind.WORD || CONSTANTS.contains(last.text()));
  }

  /**
   * Joins the tokens. The content of the brackets listed in {@code folded} is left out, unless it
   * is a single token.
   */
  private static String write(List<Token> tokens, boolean redact, String folded) {
    LabelLiterals literals = new LabelLiterals(tokens);
    StringBuilder label = new StringBuilder();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (i > 0 && isSpaced(tokens.get(i - 1), token)) {
        label.append(' ');
      }
      int close = token.nesting() > 0 && folded.contains(token.text()) ? closing(tokens, i) : i;
      if (close > i + (token.is("{") ? 1 : 2)) {
        label.append(token.text()).append(ELLIPSIS).append(tokens.get(close).text());
        i = close;
      } else if (token.text().indexOf('\n') >= 0 || (redact && literals.mayBeSecret(i))) {
        label.append(token.kind() == Token.Kind.TEXT ? '"' + ELLIPSIS + '"' : ELLIPSIS);
      } else {
        label.append(token.text());
      }
    }
    return label.toString();
  }

  private static boolean isSpaced(Token before, Token token) {
    boolean hugs =
        before.is("(") || before.is(".") || token.is(".") || token.is(")") || token.is(",");
    return token.spaced() && !hugs;
  }

  private static int closing(List<Token> tokens, int open) {
    int depth = 0;
    for (int i = open; i < tokens.size(); i++) {
      depth += tokens.get(i).nesting();
      if (depth == 0) {
        return i;
      }
    }
    return open;
  }
}
