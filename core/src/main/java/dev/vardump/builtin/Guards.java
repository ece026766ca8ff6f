package dev.vardump.builtin;

import dev.vardump.filter.shape.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Asked before every other filter, the user's included, about objects on which any call would be a
 * change: a mock records it, and a lazy association runs SQL. One instance serves one dump.
 */
public final class Guards {
  public @Nullable Shape view(Object value) {
    return null;
  }
}
