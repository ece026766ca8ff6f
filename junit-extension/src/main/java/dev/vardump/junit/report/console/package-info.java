/** Writes a report as text that fits a number of lines. */
@NullMarked
package dev.vardump.junit.report.console;

import org.jspecify.annotations.NullMarked;
