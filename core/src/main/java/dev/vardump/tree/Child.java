package dev.vardump.tree;

/**
 * A value in a branch.
 *
 * @param position of an item or entry in its container, counting those left out
 */
public record Child(Label label, int position, Node value) {
  public static Child unlabelled(Node value) {
    return new Child(Label.Blank.NONE, 0, value);
  }

  public Child with(Node other) {
    return new Child(label, position, other);
  }
}
