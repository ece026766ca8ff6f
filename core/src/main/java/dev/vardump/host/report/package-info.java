/** A failed test's report, for the console and as a page. */
@NullMarked
package dev.vardump.host.report;

import org.jspecify.annotations.NullMarked;
