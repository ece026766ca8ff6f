/** Intercepts a template's error while its variables are still in scope, and explains it. */
@NullMarked
package dev.vardump.freemarker.error;

import org.jspecify.annotations.NullMarked;
