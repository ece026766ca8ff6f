/**
 * Turns an exception and the journal of its test into findings and variables, which the core lays
 * out.
 */
@NullMarked
package dev.vardump.junit.report;

import org.jspecify.annotations.NullMarked;
