/**
 * Hamcrest messages that show objects by their fields: see {@link
 * dev.vardump.hamcrest.DumpMatchers}.
 */
@NullMarked
package dev.vardump.hamcrest;

import org.jspecify.annotations.NullMarked;
