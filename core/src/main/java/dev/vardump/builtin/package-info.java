/**
 * The table of built-in filters, {@link dev.vardump.builtin.BuiltinFilter}, and the last resort,
 * {@link dev.vardump.builtin.FieldsFilter}. The filters are in the packages below, a small file
 * each.
 */
@NullMarked
package dev.vardump.builtin;

import org.jspecify.annotations.NullMarked;
