/** What is found out once about a class, by reflection and from its class file. */
@NullMarked
package dev.vardump.reflect;

import org.jspecify.annotations.NullMarked;
