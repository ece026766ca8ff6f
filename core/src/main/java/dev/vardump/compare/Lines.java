package dev.vardump.compare;

/**
 * The lines of a text, found by moving a cursor. Splitting the text would take many times its size.
 */
final class Lines {
  private final String text;
  private final boolean ignoresReturns;
  private final int count;
  private int cursorLine;
  private int cursorOffset;

  /** With {@code ignoresReturns}, a carriage return before a line feed is not part of the line. */
  Lines(String text, boolean ignoresReturns) {
    this.text = text;
    this.ignoresReturns = ignoresReturns;
    count = (int) text.chars().filter(c -> c == '\n').count() + 1;
  }

  int count() {
    return count;
  }

  String get(int index) {
    for (; cursorLine < index; cursorLine++) {
      cursorOffset = text.indexOf('\n', cursorOffset) + 1;
    }
    for (; cursorLine > index; cursorLine--) {
      cursorOffset = text.lastIndexOf('\n', cursorOffset - 2) + 1;
    }
    int end = text.indexOf('\n', cursorOffset);
    if (end < 0) {
      return text.substring(cursorOffset);
    }
    boolean dropsReturn = ignoresReturns && end > cursorOffset && text.charAt(end - 1) == '\r';
    return text.substring(cursorOffset, dropsReturn ? end - 1 : end);
  }

  AlignedPairs.Sequence asSequence() {
    return new AlignedPairs.Sequence(count, index -> NodeHashes.of(get(index)));
  }

  boolean hasSameLinesAs(Lines other) {
    boolean same = count == other.count;
    for (int i = 0; same && i < count; i++) {
      same = get(i).equals(other.get(i));
    }
    return same;
  }
}
