/** Writes a tree as plain or coloured text, on several lines or on one. */
@NullMarked
package dev.vardump.render.text;

import org.jspecify.annotations.NullMarked;
