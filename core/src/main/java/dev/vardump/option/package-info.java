/**
 * The options ({@link dev.vardump.option.Option}) and colour themes ({@link
 * dev.vardump.option.Theme}).
 */
@NullMarked
package dev.vardump.option;

import org.jspecify.annotations.NullMarked;
