package dev.vardump.compare;

import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import java.util.Objects;

/** Questions about single nodes that several parts of the comparison ask. */
final class Nodes {
  private Nodes() {}

  static boolean areEqualLeaves(Node a, Node b) {
    if (!Objects.equals(a.metadata().digest(), b.metadata().digest()) || !haveSameType(a, b)) {
      return false;
    } else if (a instanceof Node.Scalar x && b instanceof Node.Scalar y) {
      return Objects.equals(x.boxed(), y.boxed());
    } else if (a instanceof Node.Text x && b instanceof Node.Text y) {
      return x.head().equals(y.head()) && x.kind() == y.kind();
    } else if (a instanceof Node.Constant x && b instanceof Node.Constant y) {
      return x.name().equals(y.name());
    } else if (a instanceof Node.Bytes x && b instanceof Node.Bytes y) {
      return x.head().equals(y.head());
    }
    return a instanceof Node.Marker x && b instanceof Node.Marker y && x.text().equals(y.text());
  }

  static boolean haveSameType(Node a, Node b) {
    return a.type().qualified().equals(b.type().qualified());
  }

  /** Returns whether two branches are compared child by child, rather than being one difference. */
  static boolean areComparable(Node.Branch a, Node.Branch b) {
    return a.kind() == b.kind() && (!typeMatters(a) || haveSameType(a, b));
  }

  /** Lists are equal whatever their classes, as their contract says, and so are sets and maps. */
  static boolean typeMatters(Node.Branch branch) {
    return branch.kind() == Node.Branch.Kind.OBJECT || branch.kind() == Node.Branch.Kind.ARRAY;
  }

  static boolean isViewed(Node node) {
    return node instanceof Node.Branch branch && branch.kind() == Node.Branch.Kind.VIEWED;
  }

  static boolean isSecret(Node node) {
    return node instanceof Node.Marker marker && marker.kind() == Node.Marker.Kind.REDACTED;
  }

  /** A bare {@code Object}, as used for a lock, is opaque too, but has no state to read. */
  static boolean isUnread(Node node) {
    return node instanceof Node.Marker marker
        && (marker.kind() == Node.Marker.Kind.THREW
            || (marker.kind() == Node.Marker.Kind.OPAQUE
                && !marker.type().qualified().equals("java.lang.Object")));
  }

  static boolean isTruncated(Node.Branch branch) {
    for (int i = branch.count() - 1; i >= 0; i--) {
      if (branch.label(i) == Label.Blank.NONE && branch.value(i) instanceof Node.Gap) {
        return true;
      }
    }
    return false;
  }
}
