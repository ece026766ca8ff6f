package dev.vardump.tree;

/**
 * Limits to apply to one value after it has been captured.
 *
 * @param elements of a container
 * @param fields of an object
 * @param chars of a text
 */
public record Pruning(int levels, int elements, int fields, int chars) {
  private static final int LINES_PER_ELEMENT = 3;
  private static final int BYTES_PER_ELEMENT = 8;

  /** A leaf, cut as capture would have cut it. */
  Node applyTo(Node leaf) {
    if (leaf instanceof Node.Text text) {
      return text.cutTo(Math.min(chars, endOfLastLine(text.head())));
    }
    return leaf instanceof Node.Bytes bytes ? bytes.cutTo(elements * BYTES_PER_ELEMENT) : leaf;
  }

  private int endOfLastLine(String text) {
    int end = -1;
    for (int line = 0; line < Math.max(1, elements) * LINES_PER_ELEMENT; line++) {
      end = text.indexOf('\n', end + 1);
      if (end < 0) {
        return Integer.MAX_VALUE;
      }
    }
    return end;
  }
}
