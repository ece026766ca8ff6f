/**
 * Rebuilds a failed statement's expression tree from its bytecode, gives each node its recorded
 * value, and labels the nodes from the source. None of this runs until a test has failed.
 */
@NullMarked
package dev.vardump.junit.expression;

import org.jspecify.annotations.NullMarked;
