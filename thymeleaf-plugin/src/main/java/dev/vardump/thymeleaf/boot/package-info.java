/**
 * Adds the dialect to a Spring Boot application, switched on or off by its properties. Boot finds
 * it; no code of yours refers to it.
 */
@NullMarked
package dev.vardump.thymeleaf.boot;

import org.jspecify.annotations.NullMarked;
