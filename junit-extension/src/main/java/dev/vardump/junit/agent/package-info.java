/**
 * Gets hold of the instrumentation of the JVM, by {@code -javaagent} or by attaching, and has the
 * classes of covered tests rewritten.
 */
@NullMarked
package dev.vardump.junit.agent;

import org.jspecify.annotations.NullMarked;
