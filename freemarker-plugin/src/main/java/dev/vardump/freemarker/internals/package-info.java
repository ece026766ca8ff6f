/** Everything that depends on the private fields and internal classes of FreeMarker or Spring. */
@NullMarked
package dev.vardump.freemarker.internals;

import org.jspecify.annotations.NullMarked;
