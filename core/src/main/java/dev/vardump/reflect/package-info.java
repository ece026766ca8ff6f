/** Information about classes, read once by reflection and from class files. */
@NullMarked
package dev.vardump.reflect;

import org.jspecify.annotations.NullMarked;
