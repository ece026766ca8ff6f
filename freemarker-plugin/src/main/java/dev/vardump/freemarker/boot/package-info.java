/**
 * Registers the directive in a Spring Boot application, switched on or off by its properties. Boot
 * finds it; no code of yours refers to it.
 */
@NullMarked
package dev.vardump.freemarker.boot;

import org.jspecify.annotations.NullMarked;
