/**
 * Spring Boot auto-configuration, which registers the directive and switches it by the
 * application's properties.
 */
@NullMarked
package dev.vardump.freemarker.boot;

import org.jspecify.annotations.NullMarked;
