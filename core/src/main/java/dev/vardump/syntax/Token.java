package dev.vardump.syntax;

/**
 * A word, literal or punctuation mark of Java or Kotlin source.
 *
 * @param line the line that the token starts on, from 1
 * @param spaced whether white space or a comment comes before the token
 * @param start the offset of the token in the source
 * @param column the position of the token in its line, from 1
 */
public record Token(Kind kind, String text, int line, boolean spaced, int start, int column) {
  public enum Kind {
    WORD,
    NUMBER,
    /** A string, text block or character. */
    TEXT,
    /** One character of punctuation. */
    MARK
  }

  /** Returns the offset just past the token. */
  public int end() {
    return start + text.length();
  }

  public boolean is(String wordOrMark) {
    return text.equals(wordOrMark);
  }

  public boolean isLiteral() {
    return kind == Kind.TEXT || kind == Kind.NUMBER;
  }

  /** Returns the text without its quotes. Escapes are left as they are written. */
  public String content() {
    String quote = text.substring(0, quoteLength());
    boolean closed = text.length() >= 2 * quote.length() && text.endsWith(quote);
    return text.substring(quote.length(), text.length() - (closed ? quote.length() : 0));
  }

  /** Returns the offset of {@link #content} in the source. */
  public int contentStart() {
    return start + quoteLength();
  }

  private int quoteLength() {
    return kind != Kind.TEXT ? 0 : text.startsWith("\"\"\"") ? 3 : 1;
  }

  /** Returns 1 for an opening bracket, -1 for a closing one, and otherwise 0. */
  public int nesting() {
    if (kind != Kind.MARK) {
      return 0;
    }
    return "([{".contains(text) ? 1 : ")]}".contains(text) ? -1 : 0;
  }
}
