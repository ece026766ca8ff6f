/**
 * The dialect's attribute, element and expression object. Each reads its arguments and passes them
 * to the core.
 */
@NullMarked
package dev.vardump.thymeleaf.dialect;

import org.jspecify.annotations.NullMarked;
