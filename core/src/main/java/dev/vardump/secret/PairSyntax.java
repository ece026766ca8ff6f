package dev.vardump.secret;

/** Reads the parts of a name-value pair in free text: names, quotes, separators and brackets. */
final class PairSyntax {
  static final int MAX_NAME_LENGTH = 200;

  /** Bounding every look ahead or behind keeps a scan of the whole text linear. */
  private static final int MAX_LOOKAROUND = 80;

  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";

  private final String text;

  PairSyntax(String text) {
    this.text = text;
  }

  static boolean opens(char c) {
    return OPENERS.indexOf(c) >= 0;
  }

  static boolean closes(char c) {
    return CLOSERS.indexOf(c) >= 0;
  }

  static char closerOf(char opener) {
    return CLOSERS.charAt(OPENERS.indexOf(opener));
  }

  static boolean isQuote(char c) {
    return c == '"' || c == '\'';
  }

  static boolean isTokenPart(char c) {
    return Character.isLetterOrDigit(c) || "-._~+/=".indexOf(c) >= 0;
  }

  /** Returns the character at an index, or a line break outside the text. */
  char at(int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : '\n';
  }

  int nameEnd(int start) {
    int end = start;
    while (end - start <= MAX_NAME_LENGTH && isNamePart(end)) {
      end++;
    }
    return end;
  }

  private boolean isNamePart(int index) {
    char c = at(index);
    return Character.isLetterOrDigit(c)
        || c == '_'
        || c == '.'
        || c == '$'
        || (c == '-' && at(index + 1) != '>');
  }

  /** Returns the start of the previous word, or {@code start} if there is none. */
  int wordBefore(int start) {
    int wider = start - 1;
    while (at(start - 1) == ' '
        && start - wider < MAX_LOOKAROUND
        && Character.isLetter(at(wider - 1))) {
      wider--;
    }
    return wider < start - 1 ? wider : start;
  }

  /** Returns the character before a name, skipping its quote and any spaces. */
  char before(int start) {
    int index = start - 1;
    while (start - index < MAX_LOOKAROUND && " \t\"'\\".indexOf(at(index)) >= 0) {
      index--;
    }
    return at(index);
  }

  /**
   * Returns the index after a quote, or {@code index} if there is none. In nested JSON, backslashes
   * precede the quote.
   */
  int afterQuote(int index) {
    int quote = skip(index, "\\");
    return isQuote(at(quote)) ? quote + 1 : index;
  }

  int afterClosers(int index) {
    return skip(index, CLOSERS);
  }

  int afterSpaces(int index) {
    return skip(index, " \t");
  }

  int afterWhitespace(int index) {
    return skip(index, " \t\r\n");
  }

  private int skip(int start, String skipped) {
    int index = start;
    while (index < text.length()
        && index - start < MAX_LOOKAROUND
        && skipped.indexOf(text.charAt(index)) >= 0) {
      index++;
    }
    return index;
  }

  /** Returns where the separator after a name would be. The name may be {@code user[password]}. */
  int separatorAfter(int nameEnd) {
    int end = afterQuote(nameEnd);
    if (at(end) == '[' && Character.isDigit(at(end + 1))) {
      end = skip(end + 1, "0123456789");
    }
    return afterSpaces(at(end) == ']' ? end + 1 : end);
  }

  /** Returns the start of the value if a separator follows the name, and otherwise -1. */
  int valueAfter(int nameEnd) {
    int separator = separatorAfter(nameEnd);
    char c = at(separator);
    char next = at(separator + 1);
    if (text.startsWith("==> ", separator)) {
      // JUnit joins an assertion's own message to its report with this arrow.
      return -1;
    } else if ((c == '-' || c == '=')
        && next == '>'
        && (c == '-' || separator > nameEnd || at(separator + 2) == ' ')) {
      return afterSpaces(separator + 2);
    }
    boolean separates = c == '=' || c == '→' || (c == ':' && next != ':');
    return separates ? afterSpaces(separator + 1) : -1;
  }

  /** Whether a name of at most {@code words} words starts here, followed by a separator. */
  boolean startsPair(int start, int words) {
    return separatorOfPair(start, words) >= 0;
  }

  /** Returns the index of the separator of the pair that starts here, or -1. */
  int separatorOfPair(int start, int words) {
    int name = afterQuote(start);
    for (int word = 0; word < words; word++) {
      int end = nameEnd(name);
      if (end == name || (Character.isDigit(at(name)) && name == start)) {
        return -1;
      }
      if (at(end) == '[' && at(nameEnd(end + 1)) == ']') {
        end = nameEnd(end + 1);
      }
      int value = valueAfter(end);
      if (value >= 0) {
        // Base64 padding and the colon of a URL are not separators.
        boolean padding = at(end) == '=' && (at(value) == '=' || at(value) < ' ');
        return padding || text.startsWith("://", end) ? -1 : separatorAfter(end);
      }
      if (at(end) != ' ') {
        return -1;
      }
      name = end + 1;
    }
    return -1;
  }

  /** Returns the indentation of a name that starts its line, and otherwise -1. */
  int indentOf(int name) {
    int start = isQuote(at(name - 1)) ? name - 1 : name;
    int index = start;
    while (start - index < MAX_LOOKAROUND && (at(index - 1) == ' ' || at(index - 1) == '\t')) {
      index--;
    }
    return at(index - 1) == '\n' ? start - index : -1;
  }
}
