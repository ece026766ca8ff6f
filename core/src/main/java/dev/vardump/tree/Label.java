package dev.vardump.tree;

import org.jspecify.annotations.Nullable;

/** What a child goes by. */
public sealed interface Label {
  /**
   * A field, whose name may be known to be {@linkplain Ascii plain}.
   *
   * @param spelled for a plain name that all objects of a class share, and that is not static
   */
  record Name(
      String name,
      boolean isFinal,
      boolean isStatic,
      boolean mayCache,
      boolean plain,
      @Nullable EncodedFieldName spelled)
      implements Label {
    public static Name of(String name) {
      return new Name(name, false, false, false, false, null);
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
