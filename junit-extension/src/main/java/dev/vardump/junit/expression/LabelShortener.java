package dev.vardump.junit.expression;

import dev.vardump.syntax.Token;

/** Shortens a long label. It never splits a token, so a secret in a literal can still be masked. */
final class LabelShortener {
  private static final int MAX_LENGTH = 80;
  private static final String OMITTED = "...";

  private LabelShortener() {}

  /** Leaves out the arguments of inner calls, then those of all calls, and then the start. */
  static String shorten(String label, boolean kotlin) {
    if (label.length() <= MAX_LENGTH) {
      return label;
    }
    SourceTokens tokens = new SourceTokens(label, kotlin);
    String text = label;
    for (int depth = 2; depth >= 0 && text.length() > MAX_LENGTH; depth--) {
      text = withArgumentsTo(depth, tokens, 0, tokens.size());
    }
    return text.length() <= MAX_LENGTH ? text : OMITTED + endOf(new SourceTokens(text, kotlin));
  }

  private static String withArgumentsTo(int depth, SourceTokens tokens, int from, int to) {
    StringBuilder text = new StringBuilder();
    for (int i = from; i < to; i++) {
      text.append(tokens.hasSpaceBefore(i) ? " " : "").append(tokens.at(i));
      int close = tokens.partner(i);
      boolean block = tokens.is(i, "{");
      if (close > i + 1 && (block || opensArguments(tokens, i))) {
        boolean omits = depth == 0 || (block && depth < 2);
        text.append(omits ? OMITTED : withArgumentsTo(depth - 1, tokens, i + 1, close));
        text.append(!omits && tokens.hasSpaceBefore(close) ? " " : "").append(tokens.at(close));
        i = close;
      }
    }
    return text.toString();
  }

  private static boolean opensArguments(SourceTokens tokens, int index) {
    return tokens.is(index, "(")
        && tokens.isAttached(index)
        && (tokens.is(index - 1, Token.Kind.WORD) || tokens.is(index - 1, ">"));
  }

  /** Returns the longest end that fits, starting after a call in a chain if possible. */
  private static String endOf(SourceTokens tokens) {
    int last = tokens.size() - 1;
    int first = last + 1;
    while (first > 0 && tokens.text(first - 1, last).length() <= MAX_LENGTH) {
      first--;
    }
    for (int i = first; i < last; i++) {
      if (tokens.is(i, ")") && tokens.is(i + 1, ".")) {
        return tokens.text(i + 2, last);
      }
    }
    return tokens.text(first, last);
  }
}
