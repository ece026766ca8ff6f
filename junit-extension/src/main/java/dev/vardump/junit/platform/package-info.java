/** What Vardump knows about JUnit beyond its API. */
@NullMarked
package dev.vardump.junit.platform;

import org.jspecify.annotations.NullMarked;
