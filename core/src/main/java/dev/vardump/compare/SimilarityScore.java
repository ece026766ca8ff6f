package dev.vardump.compare;

import dev.vardump.tree.Node;

/** Scores how much two values that are not equal have in common. */
final class SimilarityScore {
  private static final int MOST_LEVELS = 3;
  private static final int MOST_CHILDREN = 64;

  /** Two texts that start alike for this long would look the same where they are cut. */
  private static final int LONG_START = 60;

  private final DiffSide expected;
  private final DiffSide actual;
  private int same;
  private int all;

  SimilarityScore(DiffSide expected, DiffSide actual) {
    this.expected = expected;
    this.actual = actual;
  }

  /** The number of places where the two hold the same; the first, often an id, counts twice. */
  int of(Node a, Node b) {
    same = 0;
    all = 0;
    count(expected.tree.shown(a), actual.tree.shown(b), 0);
    return same;
  }

  /** That number if it is more than half of the places, and otherwise 0. */
  int ifNear(Node a, Node b) {
    return 2 * of(a, b) > all ? same : 0;
  }

  private void count(Node a, Node b, int level) {
    if (a instanceof Node.Text x
        && b instanceof Node.Text y
        && x.head().regionMatches(0, y.head(), 0, LONG_START)) {
      same++;
      all++;
      return;
    }
    if (level == MOST_LEVELS
        || !(a instanceof Node.Branch x && b instanceof Node.Branch y)
        || x.kind() != y.kind()
        || (Nodes.typeMatters(x) && !x.type().equals(y.type()))) {
      all++;
      return;
    }
    int shared = Math.min(MOST_CHILDREN, Math.min(x.count(), y.count()));
    all += Math.abs(x.count() - y.count());
    for (int i = 0; i < shared; i++) {
      Node left = x.value(i);
      Node right = y.value(i);
      int weight = i == 0 && level == 0 ? 2 : 1;
      if (expected.hashes.of(left) == actual.hashes.of(right)) {
        same += weight;
        all += weight;
      } else if (x.count() <= 2) {
        all += weight - 1;
        count(expected.tree.shown(left), actual.tree.shown(right), level + 1);
      } else {
        all += weight;
      }
    }
  }

  long startOfExpected(Node node) {
    return startOf(node, expected);
  }

  long startOfActual(Node node) {
    return startOf(node, actual);
  }

  private static long startOf(Node node, DiffSide side) {
    return side.tree.shown(node) instanceof Node.Branch branch && branch.count() > 0
        ? side.hashes.of(branch.value(0))
        : 0;
  }
}
