/** Filters for the JDK's types, which are read through their public API. */
@NullMarked
package dev.vardump.builtin.jdk;

import org.jspecify.annotations.NullMarked;
