package dev.vardump.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds a smaller tree from a captured one, a value at a time and each under its own limits. A
 * shared branch is expanded where a reader first meets it, so a reference always points back at
 * something that is shown.
 */
public final class Unfolding {
  /** Where a branch of the source was expanded, by its id in the new tree. */
  private record Shown(int id, boolean open) {}

  private final Tree source;
  private final List<Node.Branch> branches = new ArrayList<>();
  private final List<Route> routes = new ArrayList<>();
  private final Map<Integer, Shown> shown = new HashMap<>();
  private boolean cut;

  public Unfolding(Tree source) {
    this.source = source;
  }

  /** The tree that the references in the values so far are into. */
  public Tree tree() {
    return new Tree(List.of(), branches, routes, source.ambiguous(), List.of());
  }

  /** Whether the limits left anything out of the last value. */
  public boolean wasCut() {
    return cut;
  }

  /** A value that has been shown only as a part of another is spelled out under its own name. */
  public Node add(Node value, Route route, Pruning limits) {
    cut = false;
    Node resolved = source.resolve(value);
    if (resolved instanceof Node.Branch branch) {
      Shown known = shown.get(branch.id());
      if (known != null && routes.get(known.id).parent() != null) {
        shown.remove(branch.id());
      }
    }
    return unfold(resolved, route, limits, limits.levels());
  }

  private Node unfold(Node node, Route route, Pruning limits, int levels) {
    Node resolved = source.resolve(node);
    if (!(resolved instanceof Node.Branch branch)) {
      Node leaf = limits.applyTo(resolved);
      cut |= !leaf.equals(resolved);
      return leaf;
    }
    Shown known = shown.get(branch.id());
    if (known != null) {
      return new Node.Ref(known.id, known.open);
    }
    int id = branches.size();
    branches.add(branch);
    routes.add(route);
    List<Child> children = branch.children();
    if (levels == 0 && !children.isEmpty()) {
      cut = true;
      children = List.of(gap(Node.Gap.Unit.INSIDE, children.size()));
    } else if (!children.isEmpty()) {
      shown.put(branch.id(), new Shown(id, true));
      // A wrapper, such as an Optional, says nothing without its content.
      boolean wraps = children.size() == 1 && children.get(0).label() == Label.Blank.NONE;
      children = children(branch, route, limits, wraps && isUnwrapped(route) ? levels : levels - 1);
      shown.put(branch.id(), new Shown(id, false));
    }
    Node.Branch unfolded =
        new Node.Branch(
            id,
            branch.kind(),
            branch.type(),
            branch.size(),
            children,
            branch.references(),
            branch.notes());
    branches.set(id, unfolded);
    return unfolded;
  }

  /** A chain of wrappers must still come to an end. */
  private static boolean isUnwrapped(Route route) {
    return route.label() != Label.Blank.NONE;
  }

  private List<Child> children(Node.Branch branch, Route route, Pruning limits, int levels) {
    boolean object = branch.kind() == Node.Branch.Kind.OBJECT;
    int most = object ? limits.fields() : limits.elements();
    List<Child> kept = new ArrayList<>();
    int skipped = 0;
    for (Child child : branch.children()) {
      if (kept.size() < most) {
        Label label =
            child.label() instanceof Label.Key key
                ? new Label.Key(unfold(key.key(), route.toKeyOf(child), limits, levels))
                : child.label();
        Node value = unfold(child.value(), route.to(child), limits, levels);
        kept.add(new Child(label, child.position(), value));
      } else if (child.value() instanceof Node.Gap gap) {
        skipped = gap.count() < 0 || skipped < 0 ? -1 : skipped + gap.count();
      } else if (skipped >= 0) {
        skipped++;
      }
    }
    if (skipped != 0) {
      cut = true;
      Node.Gap.Unit unit = branch.kind().hasItems() ? Node.Gap.Unit.ITEMS : Node.Gap.Unit.KEYS;
      kept.add(gap(object ? Node.Gap.Unit.FIELDS : unit, skipped));
    }
    return kept;
  }

  private static Child gap(Node.Gap.Unit unit, int count) {
    return Child.unlabelled(new Node.Gap(unit, count));
  }
}
