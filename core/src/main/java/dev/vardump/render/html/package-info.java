/** A tree as foldable HTML with no script. */
@NullMarked
package dev.vardump.render.html;

import org.jspecify.annotations.NullMarked;
