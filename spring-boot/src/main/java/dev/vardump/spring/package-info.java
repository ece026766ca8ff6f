/**
 * Vardump's Spring Boot support: properties, the exception page, the panel and the template error
 * page. It is auto-configured, so applications do not refer to it.
 */
@NullMarked
package dev.vardump.spring;

import org.jspecify.annotations.NullMarked;
