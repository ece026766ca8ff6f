/**
 * Information about Java types that every layer needs: a type's name, whether it belongs to the
 * JDK, how to write its values in source, an exception's causes, and a per-class cache that keeps
 * no class loader alive.
 */
@NullMarked
package dev.vardump.type;

import org.jspecify.annotations.NullMarked;
