package dev.vardump.compare;

import dev.vardump.tree.Comparison;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Notes;
import dev.vardump.tree.Route;
import dev.vardump.tree.Window;
import java.util.Arrays;
import java.util.List;

/**
 * Narrows a difference between two texts to the place: the lines that differ, and where in them.
 */
final class TextChanges {
  private static final int LONGEST_WHOLE = 80;
  private static final int CONTEXT = 20;
  private static final int BYTES_SHOWN = 8;

  private TextChanges() {}

  static void add(
      Route way, Node.Text expected, Node.Text actual, List<Comparison.Change> changes) {
    String left = expected.head();
    String right = actual.head();
    if (left.equals(right) || !hasLines(left) || !hasLines(right)) {
      changes.add(narrowed(way, 0, expected, left, actual, right));
      return;
    }
    String[] leftLines = left.split("\n", -1);
    String[] rightLines = right.split("\n", -1);
    Pairing.of(
        Arrays.stream(leftLines).mapToLong(Hashes::of).toArray(),
        Arrays.stream(rightLines).mapToLong(Hashes::of).toArray(),
        (i, j) -> commonStart(leftLines[i], rightLines[j]),
        (i, j) -> {
          if (i == Alignment.UNPAIRED) {
            changes.add(
                new Comparison.Change(
                    way, j + 1, null, part(actual, rightLines[j], 0, LONGEST_WHOLE)));
          } else if (j == Alignment.UNPAIRED) {
            changes.add(
                new Comparison.Change(
                    way, i + 1, part(expected, leftLines[i], 0, LONGEST_WHOLE), null));
          } else if (!leftLines[i].equals(rightLines[j])) {
            changes.add(narrowed(way, i + 1, expected, leftLines[i], actual, rightLines[j]));
          }
        });
  }

  /** A break at the very end makes no second line. */
  private static boolean hasLines(String text) {
    int firstBreak = text.indexOf('\n');
    return firstBreak >= 0 && firstBreak < text.length() - 1;
  }

  private static Comparison.Change narrowed(
      Route way, int line, Node.Text expected, String left, Node.Text actual, String right) {
    int shorter = Math.min(left.length(), right.length());
    int start = commonStart(left, right);
    int end = 0;
    while (end < shorter - start
        && left.charAt(left.length() - 1 - end) == right.charAt(right.length() - 1 - end)) {
      end++;
    }
    boolean whole = Math.max(left.length(), right.length()) <= LONGEST_WHOLE;
    int from = whole || start <= 2 * CONTEXT ? 0 : start - CONTEXT;
    int unshown = whole || end <= 2 * CONTEXT ? 0 : end - CONTEXT;
    int limit = start + LONGEST_WHOLE;
    return new Comparison.Change(
        way,
        line,
        part(expected, left, from, Math.min(left.length() - unshown, limit)),
        part(actual, right, from, Math.min(right.length() - unshown, limit)));
  }

  private static Node part(Node.Text whole, String text, int from, int to) {
    int start = boundary(text, from);
    int end = boundary(text, Math.min(to, text.length()));
    Window window = new Window(start, end - start, 0, 0, text.length() - end);
    return new Node.Text(
        whole.kind(), whole.type(), text.substring(start, end), "", window, whole.notes());
  }

  private static int boundary(String text, int at) {
    return at > 0 && at < text.length() && Character.isLowSurrogate(text.charAt(at)) ? at - 1 : at;
  }

  /** A few bytes of each side, from the first that differs. */
  static Comparison.Change of(Route way, Node.Bytes expected, Node.Bytes actual) {
    boolean whole = Math.max(expected.head().length(), actual.head().length()) <= 2 * BYTES_SHOWN;
    if (whole) {
      return new Comparison.Change(way, 0, expected, actual);
    }
    int start = commonStart(expected.head(), actual.head());
    Route at = new Route(way, Label.Blank.ITEM, start);
    return new Comparison.Change(at, 0, part(expected, start), part(actual, start));
  }

  private static Node part(Node.Bytes bytes, int start) {
    int end = Math.min(bytes.head().length(), start + BYTES_SHOWN);
    Window window = new Window(start, end - start, 0, 0, bytes.head().length() - end);
    return new Node.Bytes(bytes.type(), bytes.head().substring(start, end), "", window, Notes.NONE);
  }

  private static int commonStart(String left, String right) {
    int at = 0;
    while (at < left.length() && at < right.length() && left.charAt(at) == right.charAt(at)) {
      at++;
    }
    return at;
  }
}
