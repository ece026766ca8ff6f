/**
 * Gives the {@link dev.vardump.assertj.DumpRepresentation} to the tests that the extension covers,
 * and isolates what depends on AssertJ's internals.
 */
@NullMarked
package dev.vardump.junit.assertj;

import org.jspecify.annotations.NullMarked;
