/**
 * Takes a finished dump to where it is read: the outputs, whether they show colour, the caller's
 * line and the prefix, and the taking of turns that keeps two threads' dumps apart.
 */
@NullMarked
package dev.vardump.print;

import org.jspecify.annotations.NullMarked;
