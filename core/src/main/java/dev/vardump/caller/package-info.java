/**
 * Finds the code that called Vardump: its stack frame, its source file, and the text of its
 * arguments, which become labels. Anything uncertain is left out, since a wrong label is worse than
 * none.
 */
@NullMarked
package dev.vardump.caller;

import org.jspecify.annotations.NullMarked;
