/**
 * Reads a template's variables, and Thymeleaf's own objects among them, without loading a lazy one
 * or creating a session.
 */
@NullMarked
package dev.vardump.thymeleaf.context;

import org.jspecify.annotations.NullMarked;
