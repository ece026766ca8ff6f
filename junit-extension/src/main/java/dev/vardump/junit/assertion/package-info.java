/** What the AssertJ and Hamcrest plugins share: values and differences in a message. */
@NullMarked
package dev.vardump.junit.assertion;

import org.jspecify.annotations.NullMarked;
