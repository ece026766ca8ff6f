package dev.vardump.secret;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a secret value in free text ends. A password may contain commas, quotes and brackets,
 * so none of those ends it unless the text that follows confirms it.
 */
final class PairValues {
  static final char NO_CLOSER = 0;

  private static final int MAX_UNCLOSED_TAGS = 16;

  /** What may end a value, besides the bracket around it. */
  enum Form {
    /** The next pair. */
    PAIR,
    /**
     * The next pair, except for the value's own parameters, as in a digest header or a list of
     * cookies.
     */
    HEADER,
    /** The next comma. */
    ITEM,
    /** The next space. */
    WORD,
    /** The codes that Spring lists after a rejected value. */
    REJECTED,
    /** Nothing. */
    LAST
  }

  /**
   * Where a value starts, and what surrounds it.
   *
   * @param closer the bracket that would close the group it stands in
   * @param depth how many groups are open around it
   */
  record Start(int name, int value, Form form, char closer, int depth) {}

  private final String text;
  private final PairSyntax syntax;
  private final Set<String> unclosedTags = new HashSet<>();
  private int @Nullable [] unmatched;

  PairValues(String text, PairSyntax syntax) {
    this.text = text;
    this.syntax = syntax;
  }

  int end(Start start, int limit) {
    int at = start.value;
    if (start.form == Form.REJECTED) {
      return endOf("; codes [", at, limit);
    } else if (text.startsWith("-----BEGIN", at)) {
      at = endOf("-----END", at, limit);
    } else if (syntax.afterQuote(at) > at) {
      at = quoteEnd(at, limit);
      boolean endsTag = text.startsWith(">", at) || text.startsWith("/>", at);
      // A toString that uses single quotes seldom escapes them.
      if (syntax.at(at - 1) == '"'
          ? endsTag || syntax.at(at) <= ' '
          : endsTag && Character.isLetter(syntax.before(start.name))) {
        return at;
      }
    }
    int nesting = 0;
    boolean holdsPairs = false;
    while (at < limit) {
      char c = text.charAt(at);
      if (nesting > 0 && c == '"') {
        at = quoteEnd(at, limit);
        continue;
      }
      if (nesting == 0 && endsAt(at, start, holdsPairs)) {
        break;
      }
      nesting +=
          PairSyntax.opens(c) && !startsArrayTypeName(at)
              ? 1
              : PairSyntax.closes(c) && nesting > 0 ? -1 : 0;
      holdsPairs |= nesting == 0 && c == ' ' && start.form == Form.HEADER && opensParameters(at);
      at++;
    }
    while (at > start.value && Character.isWhitespace(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  /**
   * Whether the bracket is that of an array's default toString, {@code [C@1b2c}, which is never
   * closed.
   */
  private boolean startsArrayTypeName(int at) {
    return text.charAt(at) == '['
        && "BCDFIJSZ".indexOf(syntax.at(at + 1)) >= 0
        && syntax.at(at + 2) == '@';
  }

  /**
   * Whether the space starts a header's parameters, as in {@code Digest username="mira",
   * realm="shop"}.
   */
  private boolean opensParameters(int space) {
    return Character.isLetterOrDigit(syntax.at(space - 1))
        && syntax.at(syntax.separatorOfPair(space + 1, 1)) == '=';
  }

  private boolean endsAt(int at, Start start, boolean holdsPairs) {
    char c = text.charAt(at);
    if (c == start.closer && start.depth > 0) {
      return closesGroup(at, start);
    } else if (c == '<' && text.startsWith("<") && !text.startsWith(Redactor.MASK, at)) {
      // In markup, a less-than sign inside a value would have been escaped.
      return true;
    } else if (start.form == Form.LAST) {
      return false;
    } else if (start.form == Form.WORD) {
      return c <= ' ';
    } else if (c == '\n') {
      return endsWithLine(at, start);
    } else if (c == ',') {
      int next = syntax.afterWhitespace(at + 1);
      int separator = syntax.separatorOfPair(next, 3);
      return start.form == Form.ITEM
          ? next > at + 1 || syntax.at(start.value - 1) != ' '
          : separator >= 0 && !(holdsPairs && syntax.at(separator) == '=');
    }
    return start.form == Form.PAIR && ";& |".indexOf(c) >= 0 && separatesPairs(at, start);
  }

  /** Whether this character stands between pairs, in a text that does not use commas for that. */
  private boolean separatesPairs(int at, Start start) {
    char c = text.charAt(at);
    char before = syntax.before(start.name);
    boolean first = before == '\n' || PairSyntax.opens(before);
    boolean used =
        switch (c) {
          case ' ' -> syntax.at(at - 1) > ' ' && before != ',' && before != ';';
          case '&' -> before != ',' && before != ';' && !PairSyntax.opens(before);
          default -> first || before == c || Character.isLetter(before);
        };
    int separator =
        used ? syntax.separatorOfPair(syntax.afterSpaces(at + 1), c == ';' ? 3 : 1) : -1;
    return separator >= 0
        && syntax.at(separator) == syntax.at(syntax.separatorAfter(syntax.nameEnd(start.name)));
  }

  /** A bracket is part of the secret if the rest of the text closes every group without it. */
  private boolean closesGroup(int at, Start start) {
    int after = syntax.afterQuote(syntax.afterClosers(at));
    char next = syntax.at(";:.".indexOf(syntax.at(after)) >= 0 ? after + 1 : after);
    // JUnit writes "expected: <User[password=x]> but was: <...>".
    boolean endsSide =
        next == '>' && (text.startsWith("> but was", after) || after + 1 == text.length());
    boolean delimited = next <= ' ' || next == ',' || PairSyntax.closes(next) || endsSide;
    return delimited && unmatchedFrom(at) <= start.depth;
  }

  private int unmatchedFrom(int from) {
    int[] counts = unmatched;
    if (counts == null) {
      counts = new int[text.length() + 1];
      for (int at = text.length() - 1; at >= 0; at--) {
        char c = text.charAt(at);
        int change = PairSyntax.closes(c) ? 1 : PairSyntax.opens(c) ? -1 : 0;
        counts[at] = Math.max(0, counts[at + 1] + change);
      }
      unmatched = counts;
    }
    return counts[from];
  }

  /**
   * Whether a value ends at a line break. It continues over lines that are indented under its name,
   * or that start no new pair.
   */
  private boolean endsWithLine(int newline, Start start) {
    int next = syntax.afterSpaces(newline + 1);
    int indent = next - newline - 1;
    int own = syntax.indentOf(start.name);
    if (own >= 0 && indent > own) {
      return false;
    }
    boolean empty = syntax.afterWhitespace(start.value) > newline;
    return syntax.at(next) < ' '
        || (own >= 0 && (empty || (own > 0 && indent == own)))
        || syntax.startsPair(next, 3);
  }

  /**
   * Returns the index after the closing quote, which has exactly as many backslashes as the opening
   * one.
   */
  private int quoteEnd(int opening, int limit) {
    int content = syntax.afterQuote(opening);
    char quote = text.charAt(content - 1);
    int escapes = content - 1 - opening;
    int backslashes = 0;
    for (int at = content; at < limit; at++) {
      char c = text.charAt(at);
      if (c == quote
          && backslashes % (2 * escapes + 2) == escapes
          && !Character.isLetterOrDigit(syntax.at(at + 1))) {
        return at + 1;
      }
      backslashes = c == '\\' ? backslashes + 1 : 0;
    }
    return limit;
  }

  private int endOf(String mark, int from, int limit) {
    int found = text.indexOf(mark, from);
    return found < 0 ? limit : Math.min(limit, found);
  }

  /**
   * Returns the index of the element's closing tag, or -1 for text such as {@code List<Password>}.
   */
  int closingTag(String name, int from) {
    if (unclosedTags.contains(name)) {
      return -1;
    }
    int close = text.indexOf("</" + name + ">", from);
    if (close < 0 && unclosedTags.add(name) && unclosedTags.size() > MAX_UNCLOSED_TAGS) {
      // Each failed search reads the rest of the text, so give up and mask all of it.
      return text.length();
    }
    return close;
  }
}
