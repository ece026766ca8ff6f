/**
 * Spring Boot auto-configuration, which adds the dialect and switches it by the application's
 * properties.
 */
@NullMarked
package dev.vardump.thymeleaf.boot;

import org.jspecify.annotations.NullMarked;
