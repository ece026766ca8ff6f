/**
 * Tree to Java source. A {@link dev.vardump.render.source.Plan} orders the objects and chooses
 * where cycles are closed, {@link dev.vardump.render.source.Expressions} says how each is made, and
 * {@link dev.vardump.render.source.SourceRenderer} writes the statements.
 */
@NullMarked
package dev.vardump.render.source;

import org.jspecify.annotations.NullMarked;
