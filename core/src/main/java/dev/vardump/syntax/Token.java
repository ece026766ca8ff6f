package dev.vardump.syntax;

/**
 * A word, literal or punctuation mark of Java or Kotlin source.
 *
 * @param spaced whether white space or a comment comes before it
 */
public record Token(Kind kind, String text, int line, boolean spaced) {
  public enum Kind {
    WORD,
    NUMBER,
    /** A string, text block or character. */
    TEXT,
    /** One character of punctuation. */
    MARK
  }

  public boolean is(String wordOrMark) {
    return text.equals(wordOrMark);
  }

  /** 1 for an opening bracket, -1 for a closing one, and otherwise 0. */
  public int nesting() {
    if (kind != Kind.MARK) {
      return 0;
    }
    return "([{".contains(text) ? 1 : ")]}".contains(text) ? -1 : 0;
  }
}
