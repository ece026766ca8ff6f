package dev.vardump.compare;

import dev.vardump.capture.CapturedObjects;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One of the two values of a diff: its tree, and the objects that it was read from. */
public final class DiffSide {
  final Tree tree;
  final NodeHashes hashes;
  private final CapturedObjects objects;

  /** Makes the masked node for an item of a long sequence of numbers, which the tree lacks. */
  final Function<@Nullable Object, Node> numberNode;

  public DiffSide(Tree tree, CapturedObjects objects, Function<@Nullable Object, Node> numberNode) {
    this.numberNode = numberNode;
    this.tree = tree;
    this.objects = objects;
    hashes = new NodeHashes(tree);
  }

  public CapturedObjects objects() {
    return objects;
  }
}
