package dev.vardump.compare;

import dev.vardump.tree.Node;

/** Scores how much two unequal values have in common. */
final class SimilarityScore {
  private static final int MAX_DEPTH = 3;
  private static final int MAX_CHILDREN = 64;

  /** Two texts with a common prefix this long would look the same once truncated. */
  private static final int SIMILAR_PREFIX_LENGTH = 60;

  private final DiffSide expected;
  private final DiffSide actual;
  private int matching;
  private int total;

  SimilarityScore(DiffSide expected, DiffSide actual) {
    this.expected = expected;
    this.actual = actual;
  }

  /** Returns the number of equal children. The first child, often an id, counts twice. */
  int of(Node a, Node b) {
    matching = 0;
    total = 0;
    count(expected.tree.shown(a), actual.tree.shown(b), 0);
    return matching;
  }

  /** Returns the score if more than half of the children are equal, and 0 otherwise. */
  int ifSimilar(Node a, Node b) {
    return 2 * of(a, b) > total ? matching : 0;
  }

  private void count(Node a, Node b, int depth) {
    if (a instanceof Node.Text x
        && b instanceof Node.Text y
        && x.head().regionMatches(0, y.head(), 0, SIMILAR_PREFIX_LENGTH)) {
      matching++;
      total++;
      return;
    }
    if (depth == MAX_DEPTH
        || !(a instanceof Node.Branch x && b instanceof Node.Branch y)
        || x.kind() != y.kind()
        || (Nodes.typeMatters(x) && !x.type().equals(y.type()))) {
      total++;
      return;
    }
    int shared = Math.min(MAX_CHILDREN, Math.min(x.count(), y.count()));
    total += Math.abs(x.count() - y.count());
    for (int i = 0; i < shared; i++) {
      Node left = x.value(i);
      Node right = y.value(i);
      int weight = i == 0 && depth == 0 ? 2 : 1;
      if (expected.hashes.of(left) == actual.hashes.of(right)) {
        matching += weight;
        total += weight;
      } else if (x.count() <= 2) {
        total += weight - 1;
        count(expected.tree.shown(left), actual.tree.shown(right), depth + 1);
      } else {
        total += weight;
      }
    }
  }

  long firstChildHashOfExpected(Node node) {
    return firstChildHash(node, expected);
  }

  long firstChildHashOfActual(Node node) {
    return firstChildHash(node, actual);
  }

  private static long firstChildHash(Node node, DiffSide side) {
    return side.tree.shown(node) instanceof Node.Branch branch && branch.count() > 0
        ? side.hashes.of(branch.value(0))
        : 0;
  }
}
