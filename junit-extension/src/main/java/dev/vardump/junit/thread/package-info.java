/**
 * Runs Vardump's work on other threads than the test's, away from its static mocks and its locks.
 */
@NullMarked
package dev.vardump.junit.thread;

import org.jspecify.annotations.NullMarked;
