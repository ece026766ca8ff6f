package dev.vardump.source;

import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import dev.vardump.type.Recipe;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides the order in which the branches of a tree are created, and which steps must wait until
 * all of them exist: setting a field or array item that closes a cycle, or filling a container.
 */
final class BuildOrder {
  /** A reference from a child of one branch to another branch. */
  record Edge(int from, int child, int to, boolean key, boolean shared) {}

  /** The branches, each after those that it is created from. */
  final List<Node.Branch> order = new ArrayList<>();

  private final Tree tree;
  private final List<List<Edge>> outgoing = new ArrayList<>();
  private final List<List<Edge>> incoming = new ArrayList<>();
  private final Set<Edge> postponed = new HashSet<>();
  private final Set<Edge> unclosable = new HashSet<>();
  private final BitSet filledLate = new BitSet();
  private final BitSet reachable = new BitSet();
  private final BitSet built = new BitSet();
  private final int[] unmetDependencies;
  private final Deque<Integer> ready = new ArrayDeque<>();

  BuildOrder(Tree tree) {
    this.tree = tree;
    unmetDependencies = new int[tree.branches().size()];
    for (int id = 0; id < unmetDependencies.length; id++) {
      outgoing.add(new ArrayList<>());
      incoming.add(new ArrayList<>());
    }
    findEdges();
    sort();
    fillHashedLate();
  }

  int references(Node.Branch branch) {
    return incoming.get(branch.id()).size();
  }

  boolean isFilledLate(Node.Branch branch) {
    return filledLate.get(branch.id());
  }

  boolean isPostponed(Node.Branch branch, int child) {
    return containsEdgeOf(postponed, branch, child);
  }

  /** Whether the child closes a cycle of immutable objects, which source cannot rebuild. */
  boolean isLost(Node.Branch branch, int child) {
    return containsEdgeOf(unclosable, branch, child);
  }

  private boolean containsEdgeOf(Set<Edge> edges, Node.Branch branch, int child) {
    return !edges.isEmpty()
        && outgoing.get(branch.id()).stream()
            .anyMatch(edge -> edge.child == child && edges.contains(edge));
  }

  private void findEdges() {
    Deque<Node.Branch> waiting = new ArrayDeque<>();
    if (tree.value() instanceof Node.Branch root && root.metadata().recipe() != null) {
      waiting.add(root);
      reachable.set(root.id());
    }
    while (!waiting.isEmpty()) {
      Node.Branch branch = waiting.remove();
      for (int i = 0; i < branch.children().size(); i++) {
        Child child = branch.children().get(i);
        if (child.label() instanceof Label.Key key) {
          link(branch, i, key.key(), true, waiting);
        }
        link(branch, i, child.value(), child.label() == Label.Blank.ITEM, waiting);
      }
    }
  }

  private void link(
      Node.Branch from, int child, Node node, boolean key, Deque<Node.Branch> waiting) {
    if (tree.resolve(node) instanceof Node.Branch to && to.metadata().recipe() != null) {
      Edge edge = new Edge(from.id(), child, to.id(), key, node instanceof Node.Ref);
      outgoing.get(from.id()).add(edge);
      incoming.get(to.id()).add(edge);
      unmetDependencies[from.id()]++;
      if (!reachable.get(to.id())) {
        reachable.set(to.id());
        waiting.add(to);
      }
    }
  }

  private void sort() {
    reachable.stream().filter(id -> unmetDependencies[id] == 0).forEach(ready::add);
    for (int left = reachable.cardinality(); left > 0; left--) {
      while (ready.isEmpty()) {
        breakCycle(findCycle());
      }
      int id = ready.remove();
      built.set(id);
      order.add(tree.branches().get(id));
      incoming.get(id).stream().filter(this::isDependency).forEach(this::satisfy);
    }
  }

  private boolean isDependency(Edge edge) {
    return !postponed.contains(edge) && !unclosable.contains(edge);
  }

  private void satisfy(Edge edge) {
    if (--unmetDependencies[edge.from] == 0) {
      ready.add(edge.from);
    }
  }

  /** Each unbuilt branch depends on another, so following the dependencies must lead to a cycle. */
  private List<Edge> findCycle() {
    BitSet waiting = (BitSet) reachable.clone();
    waiting.andNot(built);
    List<Edge> path = new ArrayList<>();
    Map<Integer, Integer> steps = new HashMap<>();
    int at = waiting.nextSetBit(0);
    while (steps.putIfAbsent(at, path.size()) == null) {
      Edge next =
          outgoing.get(at).stream()
              .filter(edge -> !built.get(edge.to) && isDependency(edge))
              .findFirst()
              .orElseThrow();
      path.add(next);
      at = next.to;
    }
    return path.subList(steps.getOrDefault(at, 0), path.size());
  }

  private void breakCycle(List<Edge> cycle) {
    Edge best = Collections.min(cycle, Comparator.comparingInt(this::cost));
    if (isElement(best)) {
      filledLate.set(best.from);
      for (Edge edge : outgoing.get(best.from)) {
        if (isElement(edge) && isDependency(edge)) {
          postpone(edge, postponed);
        }
      }
    } else {
      postpone(best, isSettable(best) ? postponed : unclosable);
    }
  }

  private void postpone(Edge edge, Set<Edge> into) {
    into.add(edge);
    if (!built.get(edge.to)) {
      satisfy(edge);
    }
  }

  /**
   * Ranks the edges at which a cycle can be broken. A field that points back is best. A container
   * is worse, since a record may copy it in its constructor.
   */
  private int cost(Edge edge) {
    return (isElement(edge) ? 2 : isSettable(edge) ? 0 : 4) + (edge.shared ? 0 : 1);
  }

  private boolean isSettable(Edge edge) {
    Recipe recipe = recipeOf(edge.from);
    return recipe instanceof Recipe.Fields || recipe instanceof Recipe.Items;
  }

  private boolean isElement(Edge edge) {
    Recipe recipe = recipeOf(edge.from);
    Label label = tree.branches().get(edge.from).children().get(edge.child).label();
    return recipe instanceof Recipe.Container
        || (recipe instanceof Recipe.Fields && !(label instanceof Label.Name));
  }

  private @Nullable Recipe recipeOf(int id) {
    return tree.branches().get(id).metadata().recipe();
  }

  /**
   * A key's hash code may depend on a field that is set late, so such a key is added after that.
   */
  private void fillHashedLate() {
    BitSet unfinished = new BitSet();
    for (Node.Branch branch : order) {
      boolean hashes =
          branch.kind() == Node.Branch.Kind.SET || branch.kind() == Node.Branch.Kind.MAP;
      boolean copied =
          incoming.get(branch.id()).stream()
              .anyMatch(edge -> recipeOf(edge.from) instanceof Recipe.Components);
      for (Edge edge : outgoing.get(branch.id())) {
        if (postponed.contains(edge) || unfinished.get(edge.to)) {
          unfinished.set(branch.id());
          if (hashes && edge.key && isElement(edge) && !copied) {
            filledLate.set(branch.id());
          }
        }
      }
    }
  }
}
