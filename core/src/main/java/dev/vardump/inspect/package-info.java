/** Describes how the JVM holds a value: peek, sizes, memory, and the details of a class. */
@NullMarked
package dev.vardump.inspect;

import org.jspecify.annotations.NullMarked;
