/**
 * AssertJ messages that show objects by their fields: see {@link
 * dev.vardump.assertj.DumpRepresentation}.
 */
@NullMarked
package dev.vardump.assertj;

import org.jspecify.annotations.NullMarked;
