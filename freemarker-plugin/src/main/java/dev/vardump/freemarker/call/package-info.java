/**
 * Executes a {@code <@dump>} call: reads its arguments, finds the variables in scope and the output
 * format, and passes them to the core.
 */
@NullMarked
package dev.vardump.freemarker.call;

import org.jspecify.annotations.NullMarked;
