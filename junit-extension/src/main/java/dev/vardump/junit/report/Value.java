package dev.vardump.junit.report;

import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A captured and masked value.
 *
 * @param tree the tree that the node belongs to, which resolves its references
 * @param root the value's label and node
 * @param remark what a reader must know to trust the value, such as {@code changed since}
 */
public record Value(Tree tree, Tree.Root root, @Nullable String remark) {
  /** Returns the name or expression that the value is shown under, or an empty string. */
  public String label() {
    String label = root.label();
    return label == null ? "" : label;
  }

  /** Returns the value's node, which is never a reference. */
  public Node node() {
    return tree.resolve(root.value());
  }
}
