/**
 * Facts about Java types that every layer needs: what a type is called, whether it is the JDK's,
 * how a value of it is written in source, and a cache by class that keeps no class loader alive.
 */
@NullMarked
package dev.vardump.type;

import org.jspecify.annotations.NullMarked;
