/**
 * The list of a build's failures, which is written as {@code index.html} and {@code failures.md}. A
 * build may run JUnit's launcher many times and in many JVMs, so the list is kept on disk.
 */
@NullMarked
package dev.vardump.junit.index;

import org.jspecify.annotations.NullMarked;
