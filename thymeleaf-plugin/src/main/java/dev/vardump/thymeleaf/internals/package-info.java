/** Everything that depends on the private fields and internal classes of Thymeleaf. */
@NullMarked
package dev.vardump.thymeleaf.internals;

import org.jspecify.annotations.NullMarked;
