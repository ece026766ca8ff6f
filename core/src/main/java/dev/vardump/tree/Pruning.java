package dev.vardump.tree;

/**
 * Limits to apply to one value after it has been captured.
 *
 * @param elements of a container
 * @param fields of an object
 * @param chars of a text
 * @param innerLines of a text inside the value, which would crowd out all that is beside it
 */
public record Pruning(int levels, int elements, int fields, int chars, int innerLines) {
  private static final int LINES_PER_ELEMENT = 3;
  private static final int BYTES_PER_ELEMENT = 8;

  /** Saying that this many were skipped takes as much room as showing them. */
  private static final int MARK_CHARS = 24;

  /** A leaf, cut as capture would have cut it. */
  Node applyTo(Node leaf, boolean inner) {
    if (leaf instanceof Node.Text text) {
      int lines = inner ? innerLines : Math.max(1, elements) * LINES_PER_ELEMENT;
      int kept = Math.min(chars, endOfLine(lines, text.head()));
      return text.window().size() - kept <= MARK_CHARS ? text : text.cutTo(kept);
    }
    return leaf instanceof Node.Bytes bytes ? bytes.cutTo(elements * BYTES_PER_ELEMENT) : leaf;
  }

  private static int endOfLine(int lines, String text) {
    int end = -1;
    for (int line = 0; line < lines; line++) {
      end = text.indexOf('\n', end + 1);
      if (end < 0) {
        return Integer.MAX_VALUE;
      }
    }
    return end;
  }
}
