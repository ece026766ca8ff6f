/**
 * The model of a failure report: immutable, already masked, and free of the test's objects. The
 * subpackage {@code collect} builds a report, and {@code console} and {@code html} write it.
 */
@NullMarked
package dev.vardump.junit.report;

import org.jspecify.annotations.NullMarked;
