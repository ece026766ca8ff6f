/**
 * What Vardump knows of the JDK's and of libraries' types: one small filter for each {@link
 * dev.vardump.builtin.Family}, with {@link dev.vardump.builtin.ObjectFields} as the last resort.
 * Libraries are recognised by name, so none is a dependency.
 */
@NullMarked
package dev.vardump.builtin;

import org.jspecify.annotations.NullMarked;
