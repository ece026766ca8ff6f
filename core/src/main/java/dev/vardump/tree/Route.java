package dev.vardump.tree;

import org.jspecify.annotations.Nullable;

/** The way from a root to a value, written as {@code order.lines[1].price}. */
public record Route(@Nullable Route parent, Label label, int position) {
  /** Where the paths of a diff start, since its two roots have no name. */
  public static final Route START = new Route(null, Label.Blank.NONE, 0);

  public static Route root(String name) {
    return new Route(null, Label.Name.of(name), 0);
  }

  public Route to(Child child) {
    // A key that is itself a branch cannot be written in a path, so its position stands for it.
    if (child.label() instanceof Label.Key key
        && (key.key() instanceof Node.Branch || key.key() instanceof Node.Ref)) {
      return through("values", child);
    }
    return new Route(this, child.label(), child.position());
  }

  public Route toKeyOf(Child child) {
    return through("keys", child);
  }

  private Route through(String side, Child child) {
    return new Route(new Route(this, Label.Name.of(side), 0), Label.Blank.ITEM, child.position());
  }
}
