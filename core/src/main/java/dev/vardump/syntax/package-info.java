/** The one lexer for Java and Kotlin source. */
@NullMarked
package dev.vardump.syntax;

import org.jspecify.annotations.NullMarked;
