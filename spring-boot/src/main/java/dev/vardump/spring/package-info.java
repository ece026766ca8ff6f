/**
 * What both template plugins need under Spring Boot. They import it; no code of yours refers to it.
 */
@NullMarked
package dev.vardump.spring;

import org.jspecify.annotations.NullMarked;
