package dev.vardump.render.diff;

import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import java.util.ArrayList;
import java.util.List;

/**
 * Copies the start of a value as a dump shows it, without the hidden state that only a diff reads.
 */
final class VisibleState {
  private final Tree tree;
  private int valuesLeft;

  /** Each value takes at least one column, so the width of a line limits the number of values. */
  VisibleState(Tree tree, int cells) {
    this.tree = tree;
    this.valuesLeft = cells;
  }

  Node of(Node node) {
    Node value = tree.shown(node);
    if (!(value instanceof Node.Branch branch)) {
      return value;
    }
    List<Child> children = new ArrayList<>();
    for (int i = 0; i < branch.children().size() && valuesLeft-- > 0; i++) {
      Child child = branch.children().get(i);
      Label label =
          child.label() instanceof Label.Key key ? new Label.Key(inner(key.key())) : child.label();
      children.add(new Child(label, child.position(), inner(child.value())));
    }
    return branch.withChildren(children);
  }

  private Node inner(Node node) {
    return node instanceof Node.Ref && tree.shown(node) instanceof Node.Branch ? node : of(node);
  }
}
