/** Catches a template's error while its variables are still in scope, and has it explained. */
@NullMarked
package dev.vardump.thymeleaf.error;

import org.jspecify.annotations.NullMarked;
