/**
 * What can be set: {@link dev.vardump.option.Option} is the table of options, and {@link
 * dev.vardump.option.Theme} a set of colours.
 */
@NullMarked
package dev.vardump.option;

import org.jspecify.annotations.NullMarked;
