/** Writes a report as an HTML page. */
@NullMarked
package dev.vardump.junit.report.html;

import org.jspecify.annotations.NullMarked;
