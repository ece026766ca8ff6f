package dev.vardump.compare;

import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import java.util.BitSet;

/**
 * A fast check for two branches that are equal in every leaf, as most branches in a diff are. It
 * returns false for anything that needs the full comparison.
 */
final class IdenticalBranchCheck {
  /** The expected branches that failed the check. Not trying them again keeps the time linear. */
  private final BitSet failed = new BitSet();

  boolean areIdentical(Node.Branch a, Node.Branch b) {
    if (failed.get(a.id())) {
      return false;
    }
    boolean same = Nodes.areComparable(a, b) && !Nodes.isViewed(a) && a.count() == b.count();
    for (int i = 0; same && i < a.count(); i++) {
      String plain = a.plainString(i);
      same =
          sameLabels(a.label(i), b.label(i))
              && (plain != null
                  ? plain.equals(b.plainString(i))
                  : sameNodes(a.value(i), b.value(i)));
    }
    failed.set(a.id(), !same);
    return same;
  }

  private boolean sameLabels(Label a, Label b) {
    if (a instanceof Label.Name x) {
      return b instanceof Label.Name y && x.name().equals(y.name());
    }
    return a instanceof Label.Key x
        ? b instanceof Label.Key y && sameNodes(x.key(), y.key())
        : a.equals(b);
  }

  private boolean sameNodes(Node a, Node b) {
    if (a instanceof Node.Branch x) {
      return b instanceof Node.Branch y && areIdentical(x, y);
    }
    return !Nodes.isUnread(a) && Nodes.areEqualLeaves(a, b);
  }
}
