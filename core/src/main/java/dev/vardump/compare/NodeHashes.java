package dev.vardump.compare;

import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import dev.vardump.type.TypeName;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Hashes the values in a tree, to pair items and keys. A hash is only a guide: paired values are
 * still compared in full.
 */
final class NodeHashes {
  /** References can form cycles and very long chains, so only this many are followed in a row. */
  private static final int MAX_HOPS = 2;

  private final Tree tree;
  private final long[][] cache = new long[MAX_HOPS + 1][];

  NodeHashes(Tree tree) {
    this.tree = tree;
  }

  long of(Node node) {
    return of(node, MAX_HOPS);
  }

  private long of(Node node, int hops) {
    if (node instanceof Node.Ref ref) {
      Node shown = tree.shown(ref);
      if (!(shown instanceof Node.Branch)) {
        return of(shown, hops);
      }
      return ref.cycle() || hops == 0 ? 1 : of(shown, hops - 1);
    } else if (node instanceof Node.Branch viewed && viewed.kind() == Node.Branch.Kind.VIEWED) {
      return of(viewed.value(0), hops);
    } else if (node instanceof Node.Branch branch) {
      if (cache[hops] == null) {
        cache[hops] = new long[tree.branches().size()];
      }
      if (cache[hops][branch.id()] == 0) {
        cache[hops][branch.id()] = ofBranch(branch, hops) | 1;
      }
      return cache[hops][branch.id()];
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
      return ofText(text.type(), text.head(), text.metadata().digest());
    } else if (node instanceof Node.Constant constant) {
      return mix(constant.type().qualified().hashCode(), of(constant.name()));
    } else if (node instanceof Node.Bytes bytes) {
      return of(bytes.head());
    } else if (node instanceof Node.Marker marker) {
      return ofText(marker.type(), marker.text(), marker.metadata().digest());
    }
    return 2;
  }

  private static long ofText(TypeName type, String text, @Nullable String digest) {
    return mix(mix(type.qualified().hashCode(), of(text)), Objects.hashCode(digest));
  }

  private long ofBranch(Node.Branch branch, int hops) {
    boolean ordered =
        branch.kind() != Node.Branch.Kind.SET && branch.kind() != Node.Branch.Kind.MAP;
    long hash =
        (Nodes.typeMatters(branch) ? branch.type().qualified() : branch.kind().name()).hashCode();
    for (int i = 0; i < branch.count(); i++) {
      Label label = branch.label(i);
      if (label instanceof Label.Name field && field.mayCache()) {
        continue;
      }
      String plain = branch.plainString(i);
      long both =
          mix(
              label instanceof Label.Key key ? of(key.key(), hops) : 0,
              plain != null ? ofText(TypeName.NONE, plain, null) : of(branch.value(i), hops));
      hash = ordered ? mix(hash, both) : hash + both;
    }
    return hash;
  }

  /** Returns a wider hash than {@link String#hashCode}, under which "Aa" and "BB" collide. */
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
