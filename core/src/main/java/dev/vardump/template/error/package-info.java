/** Explains a template's mistake from what is already there: nothing is evaluated or called. */
@NullMarked
package dev.vardump.template.error;

import org.jspecify.annotations.NullMarked;
