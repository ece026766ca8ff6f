package dev.vardump.capture;

import dev.vardump.secret.Secrecy;
import dev.vardump.tree.Node;
import org.jspecify.annotations.Nullable;

/**
 * Where in a dump a value stands.
 *
 * @param level the branches above it
 * @param depth those of them that count towards {@code max_depth}
 * @param objects those of them that count towards {@code class.expand}
 * @param secrecy what its name, or that of the container it is in, hides
 */
record TreePosition(
    @Nullable PendingBranch parent,
    int level,
    int depth,
    int objects,
    Secrecy secrecy,
    boolean chosen) {

  static TreePosition root(Secrecy secrecy, boolean chosen) {
    return new TreePosition(null, 0, 0, 0, secrecy, chosen);
  }

  static TreePosition inside(PendingBranch parent) {
    TreePosition above = parent.place;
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

  /** The objects of libraries in a row above it. */
  int libraries() {
    return parent == null ? 0 : parent.libraries;
  }

  TreePosition under(Secrecy other) {
    return other == secrecy ? this : new TreePosition(parent, level, depth, objects, other, chosen);
  }
}
