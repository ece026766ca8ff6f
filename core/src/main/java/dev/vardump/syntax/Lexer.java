package dev.vardump.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Splits Java or Kotlin source into tokens. Comments are skipped, and a string is one token. */
public final class Lexer {
  private static final String TEXT_BLOCK_QUOTE = "\"\"\"";

  /**
   * Written as Unicode escapes, these characters end a line, string or comment where none seems to
   * end.
   */
  private static final List<String> SYNTAX_ESCAPES =
      List.of("000a", "000d", "0022", "0027", "002a", "002f", "005c");

  private final String source;
  private final boolean kotlin;
  private int at;

  private Lexer(String source, boolean kotlin) {
    this.source = source;
    this.kotlin = kotlin;
  }

  /** Returns the tokens, or none at all if the source cannot be read with certainty. */
  public static List<Token> tokens(String source, boolean kotlin) {
    return !kotlin && hasEscapedSyntax(source) ? List.of() : new Lexer(source, kotlin).all();
  }

  /**
   * Returns the tokens without translating Unicode escapes, which in rare cases gives the wrong
   * tokens.
   */
  public static List<Token> bestEffortTokens(String source, boolean kotlin) {
    return new Lexer(source, kotlin).all();
  }

  private static boolean hasEscapedSyntax(String source) {
    for (int at = source.indexOf('\\'); at >= 0; at = source.indexOf('\\', at + 2)) {
      int digits = at + 1;
      while (source.startsWith("u", digits)) {
        digits++;
      }
      if (digits > at + 1
          && digits + 4 <= source.length()
          && SYNTAX_ESCAPES.contains(
              source.substring(digits, digits + 4).toLowerCase(Locale.ROOT))) {
        return true;
      }
    }
    return false;
  }

  private List<Token> all() {
    List<Token> tokens = new ArrayList<>();
    int line = 1;
    int lineStart = 0;
    int nextBreak = source.indexOf('\n');
    for (int end = 0; skipBlanks(); end = at) {
      int start = at;
      for (; nextBreak >= 0 && nextBreak < start; line++) {
        lineStart = nextBreak + 1;
        nextBreak = source.indexOf('\n', lineStart);
      }
      Token.Kind kind = skipToken();
      at = Math.min(at, source.length());
      String text = source.substring(start, at);
      tokens.add(new Token(kind, text, line, start > end, start, start - lineStart + 1));
    }
    return tokens;
  }

  /** Skips white space and comments, and returns whether any source is left. */
  private boolean skipBlanks() {
    while (at < source.length()) {
      char c = source.charAt(at);
      if (c <= ' ') {
        at++;
      } else if (c == '/' && lookingAt("//")) {
        skipPast("\n");
      } else if (c == '/' && lookingAt("/*")) {
        skipComment();
      } else {
        return true;
      }
    }
    return false;
  }

  private void skipComment() {
    at += 2;
    for (int depth = 1; depth > 0 && at < source.length(); ) {
      int change = lookingAt("*/") ? -1 : kotlin && lookingAt("/*") ? 1 : 0;
      depth += change;
      at += change == 0 ? 1 : 2;
    }
  }

  private Token.Kind skipToken() {
    char c = source.charAt(at);
    if (c == '"' || c == '\'') {
      skipText(lookingAt(TEXT_BLOCK_QUOTE) ? TEXT_BLOCK_QUOTE : String.valueOf(c));
      return Token.Kind.TEXT;
    }
    at++;
    if (c == '`') {
      skipPast("`");
      return Token.Kind.WORD;
    }
    if (!isWordPart(c)) {
      return Token.Kind.MARK;
    }
    boolean number = c >= '0' && c <= '9';
    while (at < source.length()
        && (isWordPart(source.charAt(at)) || (number && lookingAtFraction()))) {
      at++;
    }
    return number ? Token.Kind.NUMBER : Token.Kind.WORD;
  }

  private static boolean isWordPart(char c) {
    return Character.isJavaIdentifierPart(c) || Character.isSurrogate(c);
  }

  private boolean lookingAtFraction() {
    return lookingAt(".") && at + 1 < source.length() && Character.isDigit(source.charAt(at + 1));
  }

  private void skipText(String quote) {
    boolean raw = kotlin && quote.equals(TEXT_BLOCK_QUOTE);
    at += quote.length();
    while (at < source.length() && !lookingAt(quote)) {
      if (kotlin && lookingAt("${")) {
        skipTemplate();
      } else {
        at += !raw && lookingAt("\\") ? 2 : 1;
      }
    }
    at += quote.length();
    while (raw && lookingAt("\"")) {
      at++;
    }
  }

  private void skipTemplate() {
    at += 2;
    for (int depth = 1; depth > 0 && skipBlanks(); ) {
      depth += lookingAt("{") ? 1 : lookingAt("}") ? -1 : 0;
      skipToken();
    }
  }

  private void skipPast(String end) {
    int found = source.indexOf(end, at);
    at = found < 0 ? source.length() : found + end.length();
  }

  private boolean lookingAt(String text) {
    return source.startsWith(text, at);
  }
}
