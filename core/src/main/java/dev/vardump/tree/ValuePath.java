package dev.vardump.tree;

import org.jspecify.annotations.Nullable;

/** The path from a root to a value, written as {@code order.lines[1].price}. */
public record ValuePath(@Nullable ValuePath parent, Label label, int position) {
  /** The start of the paths in a diff, whose two roots have no name. */
  public static final ValuePath START = new ValuePath(null, Label.Blank.NONE, 0);

  public static ValuePath root(String name) {
    return new ValuePath(null, Label.Name.of(name), 0);
  }

  public ValuePath to(Child child) {
    // A key that is itself a branch cannot be written in a path, so its position stands for it.
    if (child.label() instanceof Label.Key key
        && (key.key() instanceof Node.Branch || key.key() instanceof Node.Ref)) {
      return through("values", child);
    }
    return new ValuePath(this, child.label(), child.position());
  }

  public ValuePath toKeyOf(Child child) {
    return through("keys", child);
  }

  private ValuePath through(String side, Child child) {
    return new ValuePath(
        new ValuePath(this, Label.Name.of(side), 0), Label.Blank.ITEM, child.position());
  }
}
