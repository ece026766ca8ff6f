package dev.vardump.tree;

import dev.vardump.type.Recipe;
import org.jspecify.annotations.Nullable;

/**
 * What few nodes carry.
 *
 * @param digest of what was masked, salted, for a diff to compare. It is never rendered, and is
 *     empty in a tree that is not captured for a diff.
 */
public record NodeMetadata(
    @Nullable String comment, @Nullable String digest, @Nullable Recipe recipe) {
  public static final NodeMetadata NONE = new NodeMetadata(null, null, null);

  public static NodeMetadata of(
      @Nullable String comment, @Nullable String digest, @Nullable Recipe recipe) {
    return comment == null && digest == null && recipe == null
        ? NONE
        : new NodeMetadata(comment, digest, recipe);
  }
}
