package dev.vardump.capture;

import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Notes;
import dev.vardump.tree.Route;
import dev.vardump.tree.Tree;
import dev.vardump.type.TypeName;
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

  private final List<Draft> drafts;
  private final Route[] routes;
  private final Node.Branch[] branches;
  private final int[] parents;

  /** Where in its parent each draft is expanded: twice the child's index, plus one for a value. */
  private final int[] slots;

  private final int[] order;
  private int met;

  private Freezer(List<Draft> drafts) {
    this.drafts = drafts;
    routes = new Route[drafts.size()];
    branches = new Node.Branch[drafts.size()];
    parents = new int[drafts.size()];
    slots = new int[drafts.size()];
    order = new int[drafts.size()];
  }

  static Tree freeze(
      List<Tree.Root> roots, List<Draft> drafts, Set<String> ambiguous, List<String> cuts) {
    Freezer freezer = new Freezer(drafts);
    freezer.place(roots);
    for (int i = freezer.met - 1; i >= 0; i--) {
      freezer.freeze(freezer.order[i]);
    }
    List<Tree.Root> frozen = new ArrayList<>(roots.size());
    for (int i = 0; i < roots.size(); i++) {
      Tree.Root root = roots.get(i);
      frozen.add(
          new Tree.Root(root.label(), root.route(), freezer.resolve(root.value(), NO_PARENT, i)));
    }
    return new Tree(
        List.copyOf(frozen), List.of(freezer.branches), List.of(freezer.routes), ambiguous, cuts);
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

  private void place(List<Tree.Root> roots) {
    for (int i = 0; i < roots.size(); i++) {
      if (roots.get(i).value() instanceof Node.Ref ref && routes[ref.target()] == null) {
        claim(ref, NO_PARENT, i, roots.get(i).route());
      }
    }
    for (int next = 0; next < met; next++) {
      int id = order[next];
      List<Child> children = drafts.get(id).children;
      for (int i = 0; i < children.size(); i++) {
        Child child = children.get(i);
        if (child.label() instanceof Label.Key key
            && key.key() instanceof Node.Ref ref
            && routes[ref.target()] == null) {
          claim(ref, id, 2 * i, routes[id].toKeyOf(child));
        }
        if (child.value() instanceof Node.Ref ref && routes[ref.target()] == null) {
          claim(ref, id, 2 * i + 1, routes[id].to(child));
        }
      }
    }
  }

  private void claim(Node.Ref ref, int parent, int slot, Route route) {
    routes[ref.target()] = route;
    parents[ref.target()] = parent;
    slots[ref.target()] = slot;
    order[met++] = ref.target();
  }

  private void freeze(int id) {
    Draft draft = drafts.get(id);
    List<Child> children = draft.children;
    for (int i = 0; i < children.size(); i++) {
      Child child = children.get(i);
      if (child.label() instanceof Label.Key key && key.key() instanceof Node.Ref) {
        child =
            new Child(
                new Label.Key(resolve(key.key(), id, 2 * i)), child.position(), child.value());
        children.set(i, child);
      }
      if (child.value() instanceof Node.Ref) {
        children.set(i, child.with(resolve(child.value(), id, 2 * i + 1)));
      }
    }
    Notes notes = Notes.of(draft.comment, null, draft.recipe);
    branches[id] =
        new Node.Branch(
            id, draft.kind, draft.type, draft.size, List.copyOf(children), draft.references, notes);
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
}
