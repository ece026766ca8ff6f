package dev.vardump.tree;

import org.jspecify.annotations.Nullable;

/** How a child is identified in its branch. */
public sealed interface Label {
  /**
   * A field, whose name may be known to be {@linkplain dev.vardump.type.Ascii plain}.
   *
   * @param linePrefix the encoded name, if it is plain, not static and shared by a whole class
   * @param getter the name of the method that reads the field, if there is one
   */
  record Name(
      String name,
      boolean isFinal,
      boolean isStatic,
      boolean mayCache,
      boolean plain,
      @Nullable FieldLinePrefix linePrefix,
      @Nullable String getter)
      implements Label {
    public static Name of(String name) {
      return new Name(name, false, false, false, false, null, null);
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
