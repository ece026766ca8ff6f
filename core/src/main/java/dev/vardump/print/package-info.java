/**
 * Prints a finished dump: chooses the output and its colours, adds the caller's location and the
 * prefix, and keeps the dumps of different threads apart.
 */
@NullMarked
package dev.vardump.print;

import org.jspecify.annotations.NullMarked;
