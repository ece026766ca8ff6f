package dev.vardump.secret;

import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The escaping schemes that a secret is still recognized in. The text is decoded, and not the
 * secret encoded, because every encoder escapes a different set of characters.
 */
enum Escaping {
  /** Percent-encoding. Each byte is decoded to one Latin-1 character. */
  URL('%', "%(\\p{XDigit}{2})", "", ""),
  /** JSON, and string literals in Java and Kotlin. */
  BACKSLASH('\\', "\\\\(?:u(\\p{XDigit}{4})|(.))", "bfnrst", "\b\f\n\r \t"),
  /** XML and HTML. An entity is told by its first letters. */
  MARKUP(
      '&',
      "&(?:#x(\\p{XDigit}{1,4})|(?:(l|g)t|(q)uot|a(m)p|a(p)os)|#(\\d{1,4}));",
      "lgqmp",
      "<>\"&'");

  /** JSON inside JSON, or inside a URL, is escaped twice. */
  private static final int MAX_DEPTH = 2;

  private static final int DECIMAL_GROUP = 6;

  private final char marker;
  private final Pattern escape;
  private final String letters;
  private final String meanings;

  Escaping(char marker, String escape, String letters, String meanings) {
    this.marker = marker;
    this.escape = Pattern.compile(escape);
    this.letters = letters;
    this.meanings = meanings;
  }

  /** Runs a search on the text and on its decoded forms. All spans are positions in the text. */
  static void search(String text, Spans found, BiConsumer<String, Spans> search) {
    search(text, found, search, MAX_DEPTH);
  }

  private static void search(
      String text, Spans found, BiConsumer<String, Spans> search, int depth) {
    search.accept(text, found);
    for (Escaping scheme : values()) {
      if (depth > 0 && text.indexOf(scheme.marker) >= 0) {
        int[] offsets = new int[text.length() + 1];
        String decoded = scheme.decode(text, offsets);
        if (decoded.length() < text.length()) {
          Spans inner = new Spans();
          search(decoded, inner, search, depth - 1);
          inner.list().forEach(span -> found.add(offsets[span.start()], offsets[span.end()]));
        }
      }
    }
  }

  String decode(String text) {
    return text.indexOf(marker) < 0 ? text : decode(text, new int[text.length() + 1]);
  }

  /** Fills {@code offsets} with the position in the text of each decoded character. */
  private String decode(String text, int[] offsets) {
    StringBuilder decoded = new StringBuilder(text.length());
    Matcher matcher = escape.matcher(text);
    for (int at = 0; at < text.length(); ) {
      offsets[decoded.length()] = at;
      if (text.charAt(at) == marker && matcher.region(at, text.length()).lookingAt()) {
        decoded.append(meaningOf(matcher));
        at = matcher.end();
      } else {
        decoded.append(text.charAt(at++));
      }
    }
    offsets[decoded.length()] = text.length();
    return decoded.toString();
  }

  private char meaningOf(Matcher match) {
    int group = 1;
    while (match.group(group) == null) {
      group++;
    }
    String code = match.group(group);
    if (group == 1 || group == DECIMAL_GROUP) {
      return (char) Integer.parseInt(code, group == 1 ? 16 : 10);
    }
    int letter = letters.indexOf(code);
    return letter < 0 ? code.charAt(0) : meanings.charAt(letter);
  }
}
