/** The configuration parameters that adjust the extension. */
@NullMarked
package dev.vardump.junit.settings;

import org.jspecify.annotations.NullMarked;
