package dev.vardump.compare;

import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import java.util.Objects;

/**
 * A hash of each value in a tree, by which items and keys are paired. It is only a guide: whatever
 * it pairs is still compared in full.
 */
final class Hashes {
  /** References may form rings and endless chains, so only this many are followed in a row. */
  private static final int MOST_HOPS = 2;

  private final Tree tree;
  private final long[][] known = new long[MOST_HOPS + 1][];

  Hashes(Tree tree) {
    this.tree = tree;
  }

  long of(Node node) {
    return of(node, MOST_HOPS);
  }

  private long of(Node node, int hops) {
    if (node instanceof Node.Ref ref) {
      Node shown = tree.shown(ref);
      if (!(shown instanceof Node.Branch)) {
        return of(shown, hops);
      }
      return ref.cycle() || hops == 0 ? 1 : of(shown, hops - 1);
    } else if (node instanceof Node.Branch viewed && viewed.kind() == Node.Branch.Kind.VIEWED) {
      return of(viewed.children().get(0).value(), hops);
    } else if (node instanceof Node.Branch branch) {
      if (known[hops] == null) {
        known[hops] = new long[tree.branches().size()];
      }
      if (known[hops][branch.id()] == 0) {
        known[hops][branch.id()] = ofBranch(branch, hops) | 1;
      }
      return known[hops][branch.id()];
    } else if (node instanceof Node.Scalar scalar) {
      Object boxed = scalar.boxed();
      long bits =
          boxed instanceof Long number
              ? number
              : boxed instanceof Double real
                  ? Double.doubleToLongBits(real)
                  : Objects.hashCode(boxed);
      return mix(boxed == null ? 0 : boxed.getClass().getName().hashCode(), bits);
    } else if (node instanceof Node.Text text) {
      return mix(
          mix(text.type().qualified().hashCode(), of(text.head())),
          Objects.hashCode(text.notes().digest()));
    } else if (node instanceof Node.Constant constant) {
      return mix(constant.type().qualified().hashCode(), of(constant.name()));
    } else if (node instanceof Node.Bytes bytes) {
      return of(bytes.head());
    } else if (node instanceof Node.Marker marker) {
      return mix(
          mix(marker.type().qualified().hashCode(), of(marker.text())),
          Objects.hashCode(marker.notes().digest()));
    }
    return 2;
  }

  private long ofBranch(Node.Branch branch, int hops) {
    boolean ordered =
        branch.kind() != Node.Branch.Kind.SET && branch.kind() != Node.Branch.Kind.MAP;
    long hash =
        (Comparer.isTyped(branch) ? branch.type().qualified() : branch.kind().name()).hashCode();
    for (Child child : branch.children()) {
      if (child.label() instanceof Label.Name field && field.mayCache()) {
        continue;
      }
      long key = child.label() instanceof Label.Key label ? of(label.key(), hops) : 0;
      long both = mix(key, of(child.value(), hops));
      hash = ordered ? mix(hash, both) : hash + both;
    }
    return hash;
  }

  /** Wider than {@link String#hashCode}, under which "Aa" and "BB" are one. */
  static long of(String text) {
    long hash = text.length();
    for (int i = 0; i < text.length(); i++) {
      hash = hash * 1_000_000_007L + text.charAt(i);
    }
    return hash;
  }

  private static long mix(long first, long second) {
    long hash = (Long.rotateLeft(first, 23) + 0x2545f4914f6cdd1dL) * 0x9e3779b97f4a7c15L + second;
    hash = (hash ^ (hash >>> 31)) * 0xd1342543de82ef95L;
    return hash ^ (hash >>> 29);
  }
}
