/**
 * Chooses which recorded calls explain a failure. {@code StatementSelector} picks the test's
 * statements, {@code CallPath} follows each one down to the code that produced its result, and
 * {@code CallOutline} fits those into about twelve rows. {@code CallsCollector} turns the choice
 * into a section of the report.
 */
@NullMarked
package dev.vardump.junit.calls;

import org.jspecify.annotations.NullMarked;
