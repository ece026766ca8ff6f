/** Writes the values and differences in assertion messages, for both AssertJ and Hamcrest. */
@NullMarked
package dev.vardump.junit.assertion;

import org.jspecify.annotations.NullMarked;
