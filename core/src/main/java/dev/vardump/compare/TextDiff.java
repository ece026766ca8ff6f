package dev.vardump.compare;

import static dev.vardump.compare.ListAlignment.UNPAIRED;

import dev.vardump.tree.Comparison.Change;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.NodeMetadata;
import dev.vardump.tree.TruncationWindow;
import dev.vardump.tree.ValuePath;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Narrows a difference between two texts to the lines that differ, and to the places in them. */
final class TextDiff {
  /** Lines up to this length are shown whole. */
  private static final int MAX_WHOLE_LENGTH = 80;

  private static final int CONTEXT_CHARS = 20;
  private static final int BYTES_SHOWN = 8;

  private final ValuePath path;
  private final Node.Text expected;
  private final Node.Text actual;
  private final int maxChanges;
  private final List<Change> changes = new ArrayList<>();

  private TextDiff(ValuePath path, Node.Text expected, Node.Text actual, int maxChanges) {
    this.path = path;
    this.expected = expected;
    this.actual = actual;
    this.maxChanges = maxChanges;
  }

  /** Returns the changes between two nodes that differ. It stops soon after {@code maxChanges}. */
  static List<Change> between(ValuePath path, Node a, Node b, int maxChanges) {
    boolean sameType = Nodes.haveSameType(a, b);
    if (sameType && a instanceof Node.Text x && b instanceof Node.Text y && x.kind() == y.kind()) {
      TextDiff diff = new TextDiff(path, x, y, maxChanges);
      diff.compare(x.head(), y.head());
      return diff.changes;
    }
    return List.of(
        sameType && a instanceof Node.Bytes x && b instanceof Node.Bytes y
            ? ofBytes(path, x, y)
            : new Change(path, 0, a, b));
  }

  private void compare(String left, String right) {
    if (left.equals(right) || !hasSeveralLines(left) || !hasSeveralLines(right)) {
      compareLine(0, left, right);
      return;
    }
    boolean leftHasReturns = left.contains("\r\n");
    boolean rightHasReturns = right.contains("\r\n");
    if (leftHasReturns || rightHasReturns) {
      if (new Lines(left, true).hasSameLinesAs(new Lines(right, true))) {
        addLineEnds(left.charAt(commonPrefix(left, right)) == '\r', "only the line ends differ");
        return;
      } else if (leftHasReturns != rightHasReturns) {
        addLineEnds(leftHasReturns, "the line ends differ");
      }
    }
    boolean ignoresReturns = leftHasReturns != rightHasReturns;
    compareLines(new Lines(left, ignoresReturns), new Lines(right, ignoresReturns));
  }

  /** A line feed at the very end does not start a second line. */
  private static boolean hasSeveralLines(String text) {
    int firstBreak = text.indexOf('\n');
    return firstBreak >= 0 && firstBreak < text.length() - 1;
  }

  private void addLineEnds(boolean leftHasReturn, String note) {
    changes.add(new Change(path, 0, lineEnd(leftHasReturn), lineEnd(!leftHasReturn), note));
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

  private void compareLines(Lines left, Lines right) {
    Lines leftDigests = digestsOf(expected, left);
    Lines rightDigests = digestsOf(actual, right);
    AlignedPairs.of(
        left.asSequence(),
        right.asSequence(),
        (i, j) -> commonPrefix(left.get(i), right.get(j)),
        (i, j) -> {
          if (i == UNPAIRED) {
            changes.add(
                new Change(path, j + 1, null, excerpt(actual, right.get(j), 0, MAX_WHOLE_LENGTH)));
          } else if (j == UNPAIRED) {
            changes.add(
                new Change(path, i + 1, excerpt(expected, left.get(i), 0, MAX_WHOLE_LENGTH), null));
          } else if (!left.get(i).equals(right.get(j))
              || (leftDigests != null
                  && rightDigests != null
                  && !leftDigests.get(i).equals(rightDigests.get(j)))) {
            compareLine(i + 1, left.get(i), right.get(j));
          }
          return changes.size() < maxChanges;
        });
  }

  /** Returns the digest of each line's secrets, or null if the text does not have one per line. */
  private static @Nullable Lines digestsOf(Node.Text text, Lines lines) {
    String digest = text.metadata().digest();
    Lines digests = digest == null ? null : new Lines(digest, false);
    return digests != null && digests.count() == lines.count() ? digests : null;
  }

  /** Adds a change for each place in the line that differs, with a little context. */
  private void compareLine(int line, String left, String right) {
    List<ChangedRange> ranges =
        Math.max(left.length(), right.length()) <= MAX_WHOLE_LENGTH
            ? List.of(new ChangedRange(0, left.length(), 0, right.length()))
            : ChangedRange.between(left, right, maxChanges);
    for (ChangedRange range : ranges) {
      changes.add(
          new Change(
              path,
              line,
              withContext(expected, left, range.leftStart(), range.leftEnd()),
              withContext(actual, right, range.rightStart(), range.rightEnd())));
    }
  }

  private static Node withContext(Node.Text whole, String line, int start, int end) {
    int from = start <= 2 * CONTEXT_CHARS ? 0 : start - CONTEXT_CHARS;
    int to = line.length() - end <= 2 * CONTEXT_CHARS ? line.length() : end + CONTEXT_CHARS;
    return excerpt(whole, line, from, Math.min(to, start + MAX_WHOLE_LENGTH));
  }

  private static Node excerpt(Node.Text whole, String line, int from, int to) {
    int start = codePointStart(line, from);
    int end = codePointStart(line, Math.min(to, line.length()));
    TruncationWindow window = new TruncationWindow(start, end - start, 0, 0, line.length() - end);
    return new Node.Text(
        whole.kind(), whole.type(), line.substring(start, end), "", window, whole.metadata());
  }

  private static int codePointStart(String text, int at) {
    return at > 0 && at < text.length() && Character.isLowSurrogate(text.charAt(at)) ? at - 1 : at;
  }

  /** Shows a few bytes of each side, starting at the first that differs. */
  private static Change ofBytes(ValuePath path, Node.Bytes expected, Node.Bytes actual) {
    if (Math.max(expected.head().length(), actual.head().length()) <= 2 * BYTES_SHOWN) {
      return new Change(path, 0, expected, actual);
    }
    int start = commonPrefix(expected.head(), actual.head());
    ValuePath item = new ValuePath(path, Label.Blank.ITEM, start);
    return new Change(item, 0, bytesFrom(expected, start), bytesFrom(actual, start));
  }

  private static Node bytesFrom(Node.Bytes bytes, int start) {
    int end = Math.min(bytes.head().length(), start + BYTES_SHOWN);
    TruncationWindow window =
        new TruncationWindow(start, end - start, 0, 0, bytes.head().length() - end);
    return new Node.Bytes(
        bytes.type(), bytes.head().substring(start, end), "", window, NodeMetadata.NONE);
  }

  static int commonPrefix(String left, String right) {
    int at = 0;
    while (at < left.length() && at < right.length() && left.charAt(at) == right.charAt(at)) {
      at++;
    }
    return at;
  }
}
