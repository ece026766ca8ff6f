/** Writes the differences between two trees as text or HTML. */
@NullMarked
package dev.vardump.render.diff;

import org.jspecify.annotations.NullMarked;
