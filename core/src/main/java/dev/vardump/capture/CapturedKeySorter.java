package dev.vardump.capture;

import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;

/**
 * Sorts a hash container whose keys are objects by their captured nodes, since their own {@code
 * compareTo} must not be called. Two keys are walked side by side until they differ.
 */
final class CapturedKeySorter implements Comparator<Child> {
  private static final int MAX_COMPARED_NODES = 1000;

  private final List<PendingBranch> pendingBranches;
  private final List<Node> left = new ArrayList<>();
  private final List<Node> right = new ArrayList<>();

  private CapturedKeySorter(List<PendingBranch> pendingBranches) {
    this.pendingBranches = pendingBranches;
  }

  /**
   * Sorts the deepest containers first, so that those inside a key are in order before the key is
   * compared.
   */
  static void sort(List<PendingBranch> pendingBranches) {
    CapturedKeySorter order = new CapturedKeySorter(pendingBranches);
    for (int id = pendingBranches.size() - 1; id >= 0; id--) {
      if (pendingBranches.get(id).unsorted) {
        order.sort(pendingBranches.get(id));
      }
    }
  }

  private void sort(PendingBranch pending) {
    List<Child> all = List.copyOf(pending.branch.children());
    List<Child> sorted = new ArrayList<>(all);
    sorted.removeIf(child -> !isElement(child));
    sorted.sort(this);
    Iterator<Child> next = sorted.iterator();
    for (int i = 0; i < all.size(); i++) {
      if (isElement(all.get(i))) {
        Child moved = next.next();
        pending.set(i, moved.label(), all.get(i).position(), moved.value());
      }
    }
    pending.unsorted = false;
  }

  private static boolean isElement(Child child) {
    return child.label() == Label.Blank.ITEM || child.label() instanceof Label.Key;
  }

  @Override
  public int compare(Child a, Child b) {
    int byKey =
        a.label() instanceof Label.Key x && b.label() instanceof Label.Key y
            ? compareDeep(x.key(), y.key())
            : 0;
    int order = byKey != 0 ? byKey : compareDeep(a.value(), b.value());
    return order != 0 ? order : Integer.compare(captureOrder(a), captureOrder(b));
  }

  /** Equal objects that were first captured elsewhere keep the order that they have there. */
  private int captureOrder(Child element) {
    Node node = element.label() instanceof Label.Key key ? key.key() : element.value();
    return SharedBranchPlacement.targetOf(node);
  }

  private int compareDeep(Node a, Node b) {
    left.clear();
    right.clear();
    left.add(a);
    right.add(b);
    for (int at = 0; at < left.size() && at < right.size(); at++) {
      int order = compareShallow(left.get(at), right.get(at));
      if (order != 0) {
        return order;
      }
      enqueue(left.get(at), left);
      enqueue(right.get(at), right);
    }
    return Integer.compare(left.size(), right.size());
  }

  private void enqueue(Node node, List<Node> queue) {
    int id = SharedBranchPlacement.targetOf(node);
    if (id >= 0 && !pendingBranches.get(id).unsorted) {
      for (Child child : pendingBranches.get(id).branch.children()) {
        if (queue.size() >= MAX_COMPARED_NODES) {
          return;
        }
        if (child.label() instanceof Label.Key key) {
          queue.add(key.key());
        }
        queue.add(child.value());
      }
    }
  }

  private int compareShallow(Node a, Node b) {
    int leftId = SharedBranchPlacement.targetOf(a);
    int rightId = SharedBranchPlacement.targetOf(b);
    if (leftId >= 0 && rightId >= 0) {
      Node.Branch first = pendingBranches.get(leftId).branch;
      Node.Branch second = pendingBranches.get(rightId).branch;
      int byType = first.type().qualified().compareTo(second.type().qualified());
      return byType != 0 ? byType : Integer.compare(first.count(), second.count());
    } else if (a.getClass() != b.getClass()) {
      // Reverse order of class names puts Text and Scalar before Ref. A branch counts as a Ref.
      return (rightId >= 0 ? Node.Ref.class : b.getClass())
          .getName()
          .compareTo((leftId >= 0 ? Node.Ref.class : a.getClass()).getName());
    } else if (a instanceof Node.Scalar x && b instanceof Node.Scalar y) {
      return KeyOrder.compareKeys(x.boxed(), y.boxed());
    } else if (a instanceof Node.Text x && b instanceof Node.Text y) {
      int byType = x.type().qualified().compareTo(y.type().qualified());
      return byType != 0 ? byType : x.head().compareTo(y.head());
    }
    return a.toString().compareTo(b.toString());
  }
}
