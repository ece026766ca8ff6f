/**
 * Gives covered tests, and no others, the {@link dev.vardump.assertj.DumpRepresentation}. It is
 * loaded only where AssertJ is.
 */
@NullMarked
package dev.vardump.junit.assertj;

import org.jspecify.annotations.NullMarked;
