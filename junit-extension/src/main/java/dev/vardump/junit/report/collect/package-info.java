/**
 * Builds a report from a failed test. This is the only part of a report's making that touches the
 * test's objects.
 */
@NullMarked
package dev.vardump.junit.report.collect;

import org.jspecify.annotations.NullMarked;
