/**
 * The implementation of {@link dev.vardump.filter.View}: a {@link
 * dev.vardump.filter.shape.ViewBody}, fields and a comment. Capture reads these classes, and the
 * built-in filters use forms of view that the public API does not offer.
 */
@NullMarked
package dev.vardump.filter.shape;

import org.jspecify.annotations.NullMarked;
