/**
 * Writes a value as Java source. {@link dev.vardump.source.RecipeFilter} says how each object is
 * rebuilt, {@link dev.vardump.source.BuildOrder} chooses where cycles are closed, and {@link
 * dev.vardump.source.SourceRenderer} writes the statements.
 */
@NullMarked
package dev.vardump.source;

import org.jspecify.annotations.NullMarked;
