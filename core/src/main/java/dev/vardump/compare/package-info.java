/**
 * Two trees to their differences. {@link dev.vardump.compare.TreeComparer} walks both, pairing
 * fields by name, keys by value and list items by {@link dev.vardump.compare.ListAlignment}.
 */
@NullMarked
package dev.vardump.compare;

import org.jspecify.annotations.NullMarked;
