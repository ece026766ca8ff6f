/** Renders a tree as HTML that folds without a script, and supports the optional script. */
@NullMarked
package dev.vardump.render.html;

import org.jspecify.annotations.NullMarked;
