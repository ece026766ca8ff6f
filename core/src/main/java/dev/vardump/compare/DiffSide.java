package dev.vardump.compare;

import dev.vardump.capture.CapturedObjects;
import dev.vardump.tree.Tree;

/** One of the two values of a diff: its tree, and the objects that it was read from. */
public final class DiffSide {
  final Tree tree;
  final NodeHashes hashes;
  private final CapturedObjects objects;

  public DiffSide(Tree tree, CapturedObjects objects) {
    this.tree = tree;
    this.objects = objects;
    hashes = new NodeHashes(tree);
  }

  public CapturedObjects objects() {
    return objects;
  }
}
