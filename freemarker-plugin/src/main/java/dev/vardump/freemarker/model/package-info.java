/**
 * Says what FreeMarker's template models are to a template's author: the Java object inside a
 * wrapper, or a sequence, hash, macro and so on.
 */
@NullMarked
package dev.vardump.freemarker.model;

import org.jspecify.annotations.NullMarked;
