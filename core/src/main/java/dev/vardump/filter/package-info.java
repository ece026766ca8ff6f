/**
 * Teaches Vardump about your types. A {@link dev.vardump.filter.Filter} looks at one object and
 * answers with a {@link dev.vardump.filter.View} of what it is made of; a {@link
 * dev.vardump.filter.Profile} gives a name to a set of filters and options.
 */
@NullMarked
package dev.vardump.filter;

import org.jspecify.annotations.NullMarked;
