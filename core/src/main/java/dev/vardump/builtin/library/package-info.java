/** Filters for libraries' types. They are recognised by name, so none is a dependency. */
@NullMarked
package dev.vardump.builtin.library;

import org.jspecify.annotations.NullMarked;
