/**
 * Explains a template's error from the engine's exception and the variables in scope, without
 * evaluating anything again.
 */
@NullMarked
package dev.vardump.template.error;

import org.jspecify.annotations.NullMarked;
