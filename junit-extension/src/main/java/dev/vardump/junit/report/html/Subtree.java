package dev.vardump.junit.report.html;

import dev.vardump.junit.report.Value;
import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.NodeMetadata;
import dev.vardump.tree.Tree;
import dev.vardump.tree.ValuePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Copies some values of a report into a tree of their own, so that a section of the page is
 * complete by itself. In the report's tree, their parts may be references into other sections.
 */
final class Subtree {
  /** References can chain objects to a greater depth than the capture allowed. */
  private static final int MAX_DEPTH = 100;

  /** Where a branch is expanded: the shortest path to it, and the place on that path. */
  private static final class Placement {
    final Node.Branch branch;
    final ValuePath path;
    final int depth;
    int references = 1;
    boolean copied;
    boolean open;

    Placement(Node.Branch branch, ValuePath path, int depth) {
      this.branch = branch;
      this.path = path;
      this.depth = depth;
    }
  }

  private final Tree source;
  private final List<Placement> placements = new ArrayList<>();
  private final Map<Node.Branch, Integer> ids = new HashMap<>();
  private final List<Node.Branch> copies = new ArrayList<>();
  private final Map<Node.Branch, String> shownElsewhere;

  /**
   * Starts a copy.
   *
   * @param shownElsewhere the branches to leave out, each with the section that shows it
   */
  Subtree(Tree source, Map<Node.Branch, String> shownElsewhere) {
    this.source = source;
    this.shownElsewhere = shownElsewhere;
  }

  /** Returns the source's branches that were copied. */
  Set<Node.Branch> copied() {
    return ids.keySet();
  }

  /** Returns a tree whose roots are these values of the source. */
  Tree copy(List<Value> values) {
    values.forEach(value -> place(value.node(), value.root().path(), 0));
    for (int id = 0; id < placements.size(); id++) {
      Placement parent = placements.get(id);
      for (Child child : childrenOf(parent)) {
        if (child.label() instanceof Label.Key key) {
          place(key.key(), parent.path.toKeyOf(child), parent.depth + 1);
        }
        place(child.value(), parent.path.to(child), parent.depth + 1);
      }
    }
    List<Tree.Root> roots = new ArrayList<>();
    for (Value value : values) {
      String remark = value.remark() == null ? "" : " /* " + value.remark() + " */";
      roots.add(new Tree.Root(value.label() + remark, value.root().path(), copy(value.node(), 0)));
    }
    List<ValuePath> paths = placements.stream().map(placement -> placement.path).toList();
    boolean truncated = placements.stream().anyMatch(each -> isTruncated(each.branch));
    return new Tree(
        roots, copies, paths, source.ambiguous(), truncated ? source.limitsReached() : List.of());
  }

  private void place(Node node, ValuePath path, int depth) {
    if (source.resolve(node) instanceof Node.Branch branch && !shownElsewhere.containsKey(branch)) {
      Integer id = ids.putIfAbsent(branch, placements.size());
      if (id == null) {
        placements.add(new Placement(branch, path, depth));
        copies.add(branch);
      } else {
        placements.get(id).references++;
      }
    }
  }

  private Node copy(Node node, int depth) {
    if (!(source.resolve(node) instanceof Node.Branch branch)) {
      return node;
    }
    String section = shownElsewhere.get(branch);
    if (section != null) {
      return new Node.Marker(
          Node.Marker.Kind.NOTE, branch.type(), "shown in " + section, NodeMetadata.NONE);
    }
    int id = ids.getOrDefault(branch, 0);
    Placement placement = placements.get(id);
    if (placement.copied || depth > placement.depth) {
      return new Node.Ref(id, placement.open);
    }
    placement.copied = true;
    placement.open = true;
    List<Child> children = new ArrayList<>();
    for (Child child : childrenOf(placement)) {
      Label label =
          child.label() instanceof Label.Key key
              ? new Label.Key(copy(key.key(), depth + 1))
              : child.label();
      children.add(new Child(label, child.position(), copy(child.value(), depth + 1)));
    }
    placement.open = false;
    Node.Branch copy =
        new Node.Branch(
            id,
            branch.kind(),
            branch.type(),
            branch.size(),
            children,
            placement.references,
            branch.metadata());
    copies.set(id, copy);
    return copy;
  }

  private static List<Child> childrenOf(Placement placement) {
    Node.Branch branch = placement.branch;
    return placement.depth < MAX_DEPTH || branch.count() == 0
        ? branch.children()
        : List.of(Child.unlabelled(new Node.Gap(Node.Gap.Unit.INSIDE, branch.count())));
  }

  private static boolean isTruncated(Node.Branch branch) {
    return branch.children().stream().anyMatch(child -> child.value() instanceof Node.Gap);
  }
}
