/**
 * A small shop with JPA entities and a page for each template engine. It has no code for Vardump:
 * the two jars and {@code vardump.enabled=true} are the whole set-up.
 */
@NullMarked
package dev.vardump.example.shop;

import org.jspecify.annotations.NullMarked;
