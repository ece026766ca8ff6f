package dev.vardump.tree;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The path to each branch, by id. Paths are computed on demand, since few branches are ever
 * referred to.
 */
final class PathIndex extends AbstractList<ValuePath> {
  private final List<Tree.Root> roots;
  private final List<Node.Branch> branches;

  // Paths are immutable, so a race only computes one twice.
  private volatile @Nullable ValuePath @Nullable [] cache;

  PathIndex(List<Tree.Root> roots, List<Node.Branch> branches) {
    this.roots = roots;
    this.branches = branches;
  }

  @Override
  public ValuePath get(int id) {
    @Nullable ValuePath[] paths = cache;
    if (paths == null) {
      paths = new ValuePath[branches.size()];
      for (Tree.Root root : roots) {
        if (root.value() instanceof Node.Branch branch) {
          paths[branch.id()] = root.path();
        }
      }
    }
    cache = paths;
    return to(branches.get(id), paths);
  }

  /**
   * Computes the paths of all of a branch's siblings at once, so that its parent is searched only
   * once.
   */
  private static ValuePath to(Node.Branch branch, @Nullable ValuePath[] paths) {
    Node.Branch parent = branch.parent;
    if (paths[branch.id()] == null && parent != null) {
      ValuePath above = to(parent, paths);
      for (int i = 0; i < parent.count(); i++) {
        if (parent.label(i) instanceof Label.Key key && key.key() instanceof Node.Branch inner) {
          paths[inner.id()] = above.toKeyOf(parent.child(i));
        }
        Node.Branch inner = parent.inner(i);
        if (inner != null) {
          paths[inner.id()] = above.to(parent.child(i));
        }
      }
    }
    return Objects.requireNonNull(paths[branch.id()]);
  }

  @Override
  public int size() {
    return branches.size();
  }
}
