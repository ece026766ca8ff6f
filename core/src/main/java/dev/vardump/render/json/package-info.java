/** Renders a tree as JSON. */
@NullMarked
package dev.vardump.render.json;

import org.jspecify.annotations.NullMarked;
