/**
 * The HTML that all of Vardump's full pages share: the document frame, source excerpts, links to an
 * editor and stack traces. This package escapes text but never masks it, so callers must pass text
 * that is already masked.
 */
@NullMarked
package dev.vardump.page;

import org.jspecify.annotations.NullMarked;
