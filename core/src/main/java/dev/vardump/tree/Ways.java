package dev.vardump.tree;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The way to each branch, worked out when it is asked for, since few are ever referred to. */
final class Ways extends AbstractList<Route> {
  private final List<Tree.Root> roots;
  private final List<Node.Branch> branches;

  // Routes are immutable, so a race only makes spare ones.
  private volatile @Nullable Route @Nullable [] known;

  Ways(List<Tree.Root> roots, List<Node.Branch> branches) {
    this.roots = roots;
    this.branches = branches;
  }

  @Override
  public Route get(int id) {
    @Nullable Route[] routes = known;
    if (routes == null) {
      routes = new Route[branches.size()];
      for (Tree.Root root : roots) {
        if (root.value() instanceof Node.Branch branch) {
          routes[branch.id()] = root.route();
        }
      }
    }
    known = routes;
    return to(branches.get(id), routes);
  }

  /** Finds the ways to all of a branch's siblings at once, so that its parent is searched once. */
  private static Route to(Node.Branch branch, @Nullable Route[] routes) {
    Node.Branch parent = branch.parent;
    if (routes[branch.id()] == null && parent != null) {
      Route above = to(parent, routes);
      for (int i = 0; i < parent.count(); i++) {
        if (parent.label(i) instanceof Label.Key key && key.key() instanceof Node.Branch inner) {
          routes[inner.id()] = above.toKeyOf(parent.child(i));
        }
        Node.Branch inner = parent.inner(i);
        if (inner != null) {
          routes[inner.id()] = above.to(parent.child(i));
        }
      }
    }
    return Objects.requireNonNull(routes[branch.id()]);
  }

  @Override
  public int size() {
    return branches.size();
  }
}
