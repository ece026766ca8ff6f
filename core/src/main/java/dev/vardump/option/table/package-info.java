/**
 * The workings of the option table: how each kind of value is read and checked, and {@link
 * dev.vardump.option.table.Settings}, the values in force for one dump.
 */
@NullMarked
package dev.vardump.option.table;

import org.jspecify.annotations.NullMarked;
