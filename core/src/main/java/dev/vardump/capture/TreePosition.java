package dev.vardump.capture;

import dev.vardump.secret.Secrecy;
import dev.vardump.tree.Node;
import org.jspecify.annotations.Nullable;

/**
 * The position of a value in the tree that is being captured.
 *
 * @param level the number of branches above the value
 * @param depth how many of those count towards {@code max_depth}
 * @param objects how many of those count towards {@code class.expand}
 * @param secrecy what the value's name, or its container's, masks
 */
record TreePosition(
    @Nullable PendingBranch parent,
    int level,
    int depth,
    int objects,
    Secrecy secrecy,
    boolean requested) {

  static TreePosition root(Secrecy secrecy, boolean chosen) {
    return new TreePosition(null, 0, 0, 0, secrecy, chosen);
  }

  static TreePosition inside(PendingBranch parent) {
    TreePosition above = parent.position;
    int step = parent.isWrapper() ? 0 : 1;
    int objectStep = parent.kind == Node.Branch.Kind.OBJECT ? step : 0;
    return new TreePosition(
        parent,
        above.level + (parent.kind == Node.Branch.Kind.VIEWED ? 0 : 1),
        above.depth + step,
        above.objects + objectStep,
        Secrecy.NONE,
        false);
  }

  /** Returns the library depth of the parent. */
  int libraryDepth() {
    return parent == null ? 0 : parent.libraryDepth;
  }

  TreePosition under(Secrecy other) {
    return other == secrecy
        ? this
        : new TreePosition(parent, level, depth, objects, other, requested);
  }
}
