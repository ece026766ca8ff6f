package dev.vardump.capture;

import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Notes;
import dev.vardump.tree.Route;
import dev.vardump.tree.Tree;
import dev.vardump.type.TypeName;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Turns the drafts, which form a graph, into a tree. Each is expanded at the first place that a
 * breadth-first walk meets it, and referred to everywhere else. This waits until hash containers
 * are sorted, so that the choice is the same on every run.
 */
final class Freezer {
  private static final int NO_PARENT = -1;
  private static final int NOT_MET = 0;

  private final List<PendingBranch> drafts;
  private final Node.Branch[] branches;
  private final int[] parents;

  /** Where in its parent each draft is expanded, as {@link #slot} gives it; or its root, from 1. */
  private final int[] slots;

  private final int[] order;
  private int met;

  private Freezer(List<PendingBranch> drafts) {
    this.drafts = drafts;
    branches = new Node.Branch[drafts.size()];
    parents = new int[drafts.size()];
    slots = new int[drafts.size()];
    order = new int[drafts.size()];
  }

  static Tree freeze(
      Tree.Root[] roots, List<PendingBranch> drafts, Set<String> ambiguous, List<String> cuts) {
    Freezer freezer = new Freezer(drafts);
    freezer.place(roots);
    for (int i = freezer.met - 1; i >= 0; i--) {
      freezer.freeze(freezer.order[i]);
    }
    for (int i = 0; i < roots.length; i++) {
      roots[i] =
          new Tree.Root(
              roots[i].label(),
              roots[i].route(),
              freezer.resolve(roots[i].value(), NO_PARENT, i + 1));
    }
    List<Tree.Root> frozen = List.of(roots);
    List<Node.Branch> branches = List.of(freezer.branches);
    return new Tree(
        frozen,
        branches,
        new Ways(frozen, branches, freezer.parents, freezer.slots),
        ambiguous,
        cuts);
  }

  /** A tree with the same marker in place of each value. */
  static Tree marker(List<Subject> subjects, Node.Marker.Kind kind, String text) {
    Node marker = new Node.Marker(kind, TypeName.NONE, text, Notes.NONE);
    List<Tree.Root> roots = new ArrayList<>();
    for (Subject subject : subjects) {
      roots.add(new Tree.Root(subject.label(), Route.root(""), marker));
    }
    return new Tree(List.copyOf(roots), List.of(), List.of(), Set.of(), List.of());
  }

  private static int slot(int child, boolean key) {
    return 2 * child + (key ? 1 : 2);
  }

  private void place(Tree.Root[] roots) {
    for (int i = 0; i < roots.length; i++) {
      claim(roots[i].value(), NO_PARENT, i + 1);
    }
    for (int next = 0; next < met; next++) {
      int id = order[next];
      PendingBranch draft = drafts.get(id);
      for (int i = 0; draft.hasBranches && i < draft.children.size(); i++) {
        Child child = draft.children.get(i);
        if (child.label() instanceof Label.Key key) {
          claim(key.key(), id, slot(i, true));
        }
        claim(child.value(), id, slot(i, false));
      }
    }
  }

  private void claim(Node node, int parent, int slot) {
    if (node instanceof Node.Ref ref && slots[ref.target()] == NOT_MET) {
      parents[ref.target()] = parent;
      slots[ref.target()] = slot;
      order[met++] = ref.target();
    }
  }

  private void freeze(int id) {
    PendingBranch draft = drafts.get(id);
    Children children = draft.children;
    for (int i = 0; draft.hasBranches && i < children.size(); i++) {
      Child child = children.get(i);
      if (child.label() instanceof Label.Key key && key.key() instanceof Node.Ref) {
        child =
            new Child(
                new Label.Key(resolve(key.key(), id, slot(i, true))),
                child.position(),
                child.value());
        children.replace(i, child);
      }
      if (child.value() instanceof Node.Ref) {
        children.replace(i, child.with(resolve(child.value(), id, slot(i, false))));
      }
    }
    branches[id] =
        new Node.Branch(
            id, draft.kind, draft.type, draft.size, children, draft.references, draft.notes);
  }

  private Node resolve(Node node, int parent, int slot) {
    if (!(node instanceof Node.Ref ref)) {
      return node;
    }
    int target = ref.target();
    if (parents[target] == parent && slots[target] == slot) {
      return branches[target];
    }
    for (int above = parent; above != NO_PARENT; above = parents[above]) {
      if (above == target) {
        return new Node.Ref(target, true);
      }
    }
    return ref;
  }

  /** The way to each branch, worked out when it is asked for, since few are ever referred to. */
  private static final class Ways extends AbstractList<Route> {
    private final List<Tree.Root> roots;
    private final List<Node.Branch> branches;
    private final int[] parents;
    private final int[] slots;

    Ways(List<Tree.Root> roots, List<Node.Branch> branches, int[] parents, int[] slots) {
      this.roots = roots;
      this.branches = branches;
      this.parents = parents;
      this.slots = slots;
    }

    @Override
    public Route get(int id) {
      if (parents[id] == NO_PARENT) {
        return roots.get(slots[id] - 1).route();
      }
      int index = (slots[id] - 1) / 2;
      Child child = branches.get(parents[id]).children().get(index);
      Route parent = get(parents[id]);
      return slots[id] == slot(index, true) ? parent.toKeyOf(child) : parent.to(child);
    }

    @Override
    public int size() {
      return branches.size();
    }
  }
}
