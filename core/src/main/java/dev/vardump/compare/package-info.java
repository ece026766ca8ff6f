/**
 * Finds the differences between two trees. {@link dev.vardump.compare.TreeComparer} walks both, and
 * pairs fields by name, keys by value and list items by {@link dev.vardump.compare.ListAlignment}.
 */
@NullMarked
package dev.vardump.compare;

import org.jspecify.annotations.NullMarked;
