/**
 * Every use of the private fields and internal classes of Mockito, Spring and Hibernate, with one
 * class for each library.
 */
@NullMarked
package dev.vardump.builtin.host;

import org.jspecify.annotations.NullMarked;
