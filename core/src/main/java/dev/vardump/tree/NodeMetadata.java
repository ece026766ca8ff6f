package dev.vardump.tree;

import dev.vardump.type.Recipe;
import org.jspecify.annotations.Nullable;

/**
 * The optional parts of a node, which most nodes lack.
 *
 * @param digest null unless something was masked. For a diff it is a salted digest of the secret,
 *     which is compared and never rendered, and otherwise it is empty.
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
