/**
 * Lets you choose how your types are shown. A {@link dev.vardump.filter.Filter} receives an object
 * and returns a {@link dev.vardump.filter.View} of it. A {@link dev.vardump.filter.Profile} is a
 * named set of filters and options.
 */
@NullMarked
package dev.vardump.filter;

import org.jspecify.annotations.NullMarked;
