/** A tree as text, laid out or on one line. */
@NullMarked
package dev.vardump.render.text;

import org.jspecify.annotations.NullMarked;
