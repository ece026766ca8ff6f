/**
 * Shows a person what is inside any value. {@link dev.vardump.Dump} has a static method for each
 * way to look; a {@link dev.vardump.Dumper} does the same with your own options and filters.
 */
@NullMarked
package dev.vardump;

import org.jspecify.annotations.NullMarked;
