package dev.vardump.compare;

import dev.vardump.tree.Comparison;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.NodeMetadata;
import dev.vardump.tree.TruncationWindow;
import dev.vardump.tree.ValuePath;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Narrows a difference between two texts to the place: the lines that differ, and where in them.
 */
final class TextDiff {
  private static final int LONGEST_WHOLE = 80;
  private static final int CONTEXT = 20;
  private static final int BYTES_SHOWN = 8;

  private TextDiff() {}

  /** The changes between two leaves that differ. */
  static List<Comparison.Change> between(ValuePath way, Node a, Node b) {
    boolean oneType = a.type().qualified().equals(b.type().qualified());
    if (oneType && a instanceof Node.Text x && b instanceof Node.Text y && x.kind() == y.kind()) {
      List<Comparison.Change> changes = new ArrayList<>();
      add(way, x, y, changes);
      return changes;
    }
    return List.of(
        oneType && a instanceof Node.Bytes x && b instanceof Node.Bytes y
            ? of(way, x, y)
            : new Comparison.Change(way, 0, a, b));
  }

  private static void add(
      ValuePath way, Node.Text expected, Node.Text actual, List<Comparison.Change> changes) {
    String left = expected.head();
    String right = actual.head();
    if (left.equals(right) || !hasLines(left) || !hasLines(right)) {
      addNarrowed(way, 0, expected, left, actual, right, changes);
      return;
    }
    String plainLeft = left.replace("\r\n", "\n");
    String plainRight = right.replace("\r\n", "\n");
    boolean onlyEnds = plainLeft.equals(plainRight);
    if (onlyEnds || left.equals(plainLeft) != right.equals(plainRight)) {
      int at = commonStart(left, right);
      boolean leftReturns = onlyEnds ? left.charAt(at) == '\r' : !left.equals(plainLeft);
      changes.add(
          new Comparison.Change(
              way,
              0,
              lineEnd(leftReturns),
              lineEnd(!leftReturns),
              onlyEnds ? "only the line ends differ" : "the line ends differ"));
      addLines(way, expected, plainLeft, actual, plainRight, changes);
    } else {
      addLines(way, expected, left, actual, right, changes);
    }
  }

  private static Node lineEnd(boolean withReturn) {
    String end = withReturn ? "\r\n" : "\n";
    return new Node.Text(
        Node.Text.Kind.QUOTED,
        TypeName.NONE,
        end,
        "",
        TruncationWindow.whole(end.length()),
        NodeMetadata.NONE);
  }

  private static void addLines(
      ValuePath way,
      Node.Text expected,
      String left,
      Node.Text actual,
      String right,
      List<Comparison.Change> changes) {
    String[] leftLines = left.split("\n", -1);
    String[] rightLines = right.split("\n", -1);
    AlignedPairs.of(
        Arrays.stream(leftLines).mapToLong(NodeHashes::of).toArray(),
        Arrays.stream(rightLines).mapToLong(NodeHashes::of).toArray(),
        (i, j) -> commonStart(leftLines[i], rightLines[j]),
        (i, j) -> {
          if (i == ListAlignment.UNPAIRED) {
            changes.add(
                new Comparison.Change(
                    way, j + 1, null, part(actual, rightLines[j], 0, LONGEST_WHOLE)));
          } else if (j == ListAlignment.UNPAIRED) {
            changes.add(
                new Comparison.Change(
                    way, i + 1, part(expected, leftLines[i], 0, LONGEST_WHOLE), null));
          } else if (!leftLines[i].equals(rightLines[j])) {
            addNarrowed(way, i + 1, expected, leftLines[i], actual, rightLines[j], changes);
          }
        });
  }

  /** A break at the very end makes no second line. */
  private static boolean hasLines(String text) {
    int firstBreak = text.indexOf('\n');
    return firstBreak >= 0 && firstBreak < text.length() - 1;
  }

  /** A change for each place in the line that differs, with a little of what stands around it. */
  private static void addNarrowed(
      ValuePath way,
      int line,
      Node.Text expected,
      String left,
      Node.Text actual,
      String right,
      List<Comparison.Change> changes) {
    boolean whole = Math.max(left.length(), right.length()) <= LONGEST_WHOLE;
    for (ChangedRange place :
        whole
            ? List.of(new ChangedRange(0, left.length(), 0, right.length()))
            : ChangedRange.between(left, right)) {
      changes.add(
          new Comparison.Change(
              way,
              line,
              around(expected, left, place.leftStart(), place.leftEnd()),
              around(actual, right, place.rightStart(), place.rightEnd())));
    }
  }

  private static Node around(Node.Text whole, String text, int start, int end) {
    int to = text.length() - end <= 2 * CONTEXT ? text.length() : end + CONTEXT;
    return part(
        whole,
        text,
        start <= 2 * CONTEXT ? 0 : start - CONTEXT,
        Math.min(to, start + LONGEST_WHOLE));
  }

  private static Node part(Node.Text whole, String text, int from, int to) {
    int start = boundary(text, from);
    int end = boundary(text, Math.min(to, text.length()));
    TruncationWindow window = new TruncationWindow(start, end - start, 0, 0, text.length() - end);
    return new Node.Text(
        whole.kind(), whole.type(), text.substring(start, end), "", window, whole.notes());
  }

  private static int boundary(String text, int at) {
    return at > 0 && at < text.length() && Character.isLowSurrogate(text.charAt(at)) ? at - 1 : at;
  }

  /** A few bytes of each side, from the first that differs. */
  private static Comparison.Change of(ValuePath way, Node.Bytes expected, Node.Bytes actual) {
    boolean whole = Math.max(expected.head().length(), actual.head().length()) <= 2 * BYTES_SHOWN;
    if (whole) {
      return new Comparison.Change(way, 0, expected, actual);
    }
    int start = commonStart(expected.head(), actual.head());
    ValuePath at = new ValuePath(way, Label.Blank.ITEM, start);
    return new Comparison.Change(at, 0, part(expected, start), part(actual, start));
  }

  private static Node part(Node.Bytes bytes, int start) {
    int end = Math.min(bytes.head().length(), start + BYTES_SHOWN);
    TruncationWindow window =
        new TruncationWindow(start, end - start, 0, 0, bytes.head().length() - end);
    return new Node.Bytes(
        bytes.type(), bytes.head().substring(start, end), "", window, NodeMetadata.NONE);
  }

  static int commonStart(String left, String right) {
    int at = 0;
    while (at < left.length() && at < right.length() && left.charAt(at) == right.charAt(at)) {
      at++;
    }
    return at;
  }
}
