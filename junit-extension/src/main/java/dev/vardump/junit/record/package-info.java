/**
 * What is recorded while a test runs, in case it fails: calls into the project, the frames that
 * exceptions passed through, and watched values. A recording holds references to objects, and reads
 * nothing from them except the sizes of a few JDK collections.
 */
@NullMarked
package dev.vardump.junit.record;

import org.jspecify.annotations.NullMarked;
