/**
 * The commands of {@code java -jar vardump-core.jar}. The exit code is 0 on success, 1 for invalid
 * input and 2 for invalid arguments.
 */
@NullMarked
package dev.vardump.cli;

import org.jspecify.annotations.NullMarked;
