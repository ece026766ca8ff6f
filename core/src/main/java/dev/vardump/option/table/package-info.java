/**
 * The implementation of options: how their values are parsed and validated, and {@link
 * dev.vardump.option.table.Settings}, which holds the values for one dump.
 */
@NullMarked
package dev.vardump.option.table;

import org.jspecify.annotations.NullMarked;
