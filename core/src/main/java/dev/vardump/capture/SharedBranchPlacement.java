package dev.vardump.capture;

import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Expands each shared branch at the first place that a breadth-first walk reaches it, and refers to
 * it everywhere else. Capture already does that, so this is needed only after a sort, to make the
 * choice the same on every run.
 */
final class SharedBranchPlacement {
  private final List<PendingBranch> pendingBranches;
  private final BitSet placed = new BitSet();
  private final Deque<PendingBranch> waiting = new ArrayDeque<>();

  private SharedBranchPlacement(List<PendingBranch> pendingBranches) {
    this.pendingBranches = pendingBranches;
  }

  static void redo(Tree.Root[] roots, List<PendingBranch> pendingBranches) {
    SharedBranchPlacement placement = new SharedBranchPlacement(pendingBranches);
    for (Tree.Root root : roots) {
      placement.claim(root.value(), null);
    }
    while (!placement.waiting.isEmpty()) {
      PendingBranch pending = placement.waiting.remove();
      Node.Branch branch = pending.branch;
      for (int i = 0; i < branch.count(); i++) {
        Label label =
            branch.label(i) instanceof Label.Key key
                ? new Label.Key(placement.claim(key.key(), pending))
                : branch.label(i);
        pending.set(i, label, branch.position(i), placement.claim(branch.value(i), pending));
      }
    }
  }

  /** Returns the id of the branch that a node is or refers to, or -1. */
  static int targetOf(Node node) {
    return node instanceof Node.Branch branch
        ? branch.id()
        : node instanceof Node.Ref ref ? ref.target() : -1;
  }

  private Node claim(Node node, @Nullable PendingBranch parent) {
    int id = targetOf(node);
    if (id < 0) {
      return node;
    }
    PendingBranch pending = pendingBranches.get(id);
    if (placed.get(id)) {
      return pending.referenceFrom(parent);
    }
    placed.set(id);
    pending.placeIn(parent);
    waiting.add(pending);
    return pending.branch;
  }
}
