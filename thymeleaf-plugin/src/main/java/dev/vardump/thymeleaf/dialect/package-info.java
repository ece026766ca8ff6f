/**
 * The attribute, the element and the expression object of the dialect. Each reads what the template
 * wrote and hands it to the core.
 */
@NullMarked
package dev.vardump.thymeleaf.dialect;

import org.jspecify.annotations.NullMarked;
