/**
 * What a {@link dev.vardump.filter.View} holds: a {@link dev.vardump.filter.shape.ViewBody}, fields
 * and remarks. Capture reads it, and the built-in filters use the forms that users do not need.
 */
@NullMarked
package dev.vardump.filter.shape;

import org.jspecify.annotations.NullMarked;
