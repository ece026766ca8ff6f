/**
 * The commands of {@code java -jar vardump-core.jar}. Each exits with 0, with 1 if its input is
 * bad, or with 2 if its arguments are.
 */
@NullMarked
package dev.vardump.cli;

import org.jspecify.annotations.NullMarked;
