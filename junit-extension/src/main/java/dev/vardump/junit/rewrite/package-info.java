/**
 * Rewrites class files. Statement probes ({@code StatementRewriter}) record a test's variables and
 * the values inside its statements when an exception passes. Call probes ({@code CallProbes})
 * record each call into the project's own classes.
 */
@NullMarked
package dev.vardump.junit.rewrite;

import org.jspecify.annotations.NullMarked;
