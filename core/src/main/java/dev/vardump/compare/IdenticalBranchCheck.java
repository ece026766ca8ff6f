package dev.vardump.compare;

import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import java.util.BitSet;

/**
 * Recognises two branches that are alike in every leaf, at a fraction of what the walk that lists
 * differences costs. Most of any diff is such. It says no to whatever needs a closer look.
 */
final class IdenticalBranchCheck {

  /** The branches of the expected side that were tried in vain, which keeps all trials linear. */
  private final BitSet tried = new BitSet();

  boolean are(Node.Branch a, Node.Branch b) {
    if (tried.get(a.id())) {
      return false;
    }
    boolean same =
        a.kind() == b.kind()
            && a.kind() != Node.Branch.Kind.VIEWED
            && a.count() == b.count()
            && (!TreeComparer.isTyped(a) || a.type().qualified().equals(b.type().qualified()));
    for (int i = 0; same && i < a.count(); i++) {
      String plain = a.plainString(i);
      same =
          are(a.label(i), b.label(i))
              && (plain != null ? plain.equals(b.plainString(i)) : are(a.value(i), b.value(i)));
    }
    tried.set(a.id(), !same);
    return same;
  }

  private boolean are(Label a, Label b) {
    if (a instanceof Label.Name x) {
      return b instanceof Label.Name y && x.name().equals(y.name());
    }
    return a instanceof Label.Key x
        ? b instanceof Label.Key y && are(x.key(), y.key())
        : a.equals(b);
  }

  private boolean are(Node a, Node b) {
    if (a instanceof Node.Branch x) {
      return b instanceof Node.Branch y && are(x, y);
    }
    return !(a instanceof Node.Marker marker && TreeComparer.hidesSomething(marker))
        && TreeComparer.isEqualLeaf(a, b);
  }
}
