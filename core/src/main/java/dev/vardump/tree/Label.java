package dev.vardump.tree;

/** What a child goes by. */
public sealed interface Label {
  /** A field, whose name may be known to be {@linkplain Ascii plain}. */
  record Name(String name, boolean isFinal, boolean isStatic, boolean mayCache, boolean plain)
      implements Label {
    public static Name of(String name) {
      return new Name(name, false, false, false, false);
    }
  }

  /** The key of a map's entry. */
  record Key(Node key) implements Label {}

  /** No name. */
  enum Blank implements Label {
    /** An item, known by its position. */
    ITEM,
    /** The content of a wrapper, or a gap. */
    NONE
  }
}
