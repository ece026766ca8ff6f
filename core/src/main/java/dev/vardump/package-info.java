/**
 * Shows a person what is inside any value. {@link dev.vardump.Dump} has a static method for each
 * format, and a {@link dev.vardump.Dumper} offers the same with your own options and filters.
 */
@NullMarked
package dev.vardump;

import org.jspecify.annotations.NullMarked;
