/**
 * The parts of a template's dump that both engines share: its options, variables, page limit and
 * escaping.
 */
@NullMarked
package dev.vardump.template;

import org.jspecify.annotations.NullMarked;
