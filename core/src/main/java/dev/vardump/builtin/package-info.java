/**
 * The table of built-in filters, {@link dev.vardump.builtin.BuiltinFilter}, and {@link
 * dev.vardump.builtin.FieldsFilter}, which reads an object's fields. The filters themselves are in
 * the subpackages.
 */
@NullMarked
package dev.vardump.builtin;

import org.jspecify.annotations.NullMarked;
