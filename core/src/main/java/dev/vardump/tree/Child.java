package dev.vardump.tree;

/**
 * One child of a branch.
 *
 * @param position the index of an item or entry in its container, counting those that were left out
 */
public record Child(Label label, int position, Node value) {
  public static Child unlabelled(Node value) {
    return new Child(Label.Blank.NONE, 0, value);
  }

  public Child with(Node other) {
    return new Child(label, position, other);
  }
}
