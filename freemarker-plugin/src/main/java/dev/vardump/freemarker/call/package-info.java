/**
 * Answers one {@code <@dump>} call: reads its arguments, finds what is in scope and what kind of
 * output it lands in, and hands all that to the core.
 */
@NullMarked
package dev.vardump.freemarker.call;

import org.jspecify.annotations.NullMarked;
