/**
 * Reads a failed statement back from its bytecode, and pairs its sub-expressions with the values
 * that were recorded. None of this runs until a test has failed.
 */
@NullMarked
package dev.vardump.junit.expression;

import org.jspecify.annotations.NullMarked;
