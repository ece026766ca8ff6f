package dev.vardump.compare;

import dev.vardump.capture.CapturedObjects;
import dev.vardump.tree.Tree;

/** One of the two values of a diff: its tree, and the objects that it was read from. */
public final class DiffSide {
  final Tree tree;
  final NodeHashes hashes;
  private final CapturedObjects survey;

  public DiffSide(Tree tree, CapturedObjects survey) {
    this.tree = tree;
    this.survey = survey;
    hashes = new NodeHashes(tree);
  }

  public CapturedObjects survey() {
    return survey;
  }
}
