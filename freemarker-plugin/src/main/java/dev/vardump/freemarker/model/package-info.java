/**
 * Views of FreeMarker's template models as a template's author thinks of them: the Java object
 * inside a wrapper, or a sequence, hash, macro and so on.
 */
@NullMarked
package dev.vardump.freemarker.model;

import org.jspecify.annotations.NullMarked;
