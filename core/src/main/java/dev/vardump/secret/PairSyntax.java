package dev.vardump.secret;

/** The small pieces that pairs in a text are made of: names, quotes, separators and brackets. */
final class PairSyntax {
  static final int MAX_NAME_LENGTH = 200;

  /** No look at what is near goes further, which keeps a whole scan linear. */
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

  /** Outside the text, a line has just ended. */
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

  /** Where the word before this one starts, or this one's start if there is none. */
  int wordBefore(int start) {
    int wider = start - 1;
    while (at(start - 1) == ' '
        && start - wider < MAX_LOOKAROUND
        && Character.isLetter(at(wider - 1))) {
      wider--;
    }
    return wider < start - 1 ? wider : start;
  }

  /** The character before a name, past its quote and any spaces. */
  char before(int start) {
    int index = start - 1;
    while (start - index < MAX_LOOKAROUND && " \t\"'\\".indexOf(at(index)) >= 0) {
      index--;
    }
    return at(index);
  }

  /** Past a quote, which in JSON inside JSON has backslashes before it. */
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

  /** Where the separator after a name would be. The name may be {@code user[password]}. */
  int separatorAfter(int nameEnd) {
    int end = afterQuote(nameEnd);
    if (at(end) == '[' && Character.isDigit(at(end + 1))) {
      end = skip(end + 1, "0123456789");
    }
    return afterSpaces(at(end) == ']' ? end + 1 : end);
  }

  /** Where the value starts if a separator follows the name, and otherwise -1. */
  int valueAfter(int nameEnd) {
    int separator = separatorAfter(nameEnd);
    char c = at(separator);
    char next = at(separator + 1);
    if ((c == '-' || c == '=')
        && next == '>'
        && (c == '-' || separator > nameEnd || at(separator + 2) == ' ')) {
      return afterSpaces(separator + 2);
    }
    boolean separates = c == '=' || c == '→' || (c == ':' && next != ':');
    return separates ? afterSpaces(separator + 1) : -1;
  }

  /** Whether a name of up to so many words, and then a separator, start here. */
  boolean startsPair(int start, int words) {
    return separatorOfPair(start, words) >= 0;
  }

  /** Where the separator of the pair that starts here is, or -1. */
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
        // Base64 ends in equals signs, and a URL has a colon.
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

  /** How many spaces the line starts with, if only they and a quote precede the name. Else -1. */
  int indentOf(int name) {
    int start = isQuote(at(name - 1)) ? name - 1 : name;
    int index = start;
    while (start - index < MAX_LOOKAROUND && (at(index - 1) == ' ' || at(index - 1) == '\t')) {
      index--;
    }
    return at(index - 1) == '\n' ? start - index : -1;
  }
}
