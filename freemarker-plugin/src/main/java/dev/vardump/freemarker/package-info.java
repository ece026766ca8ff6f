/**
 * The {@code <@dump>} directive for FreeMarker. Start at {@link
 * dev.vardump.freemarker.DumpDirective}.
 */
@NullMarked
package dev.vardump.freemarker;

import org.jspecify.annotations.NullMarked;
