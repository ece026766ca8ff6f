/**
 * What is noted while a test runs, in case it fails: the frames that exceptions passed through, and
 * watched values. It holds references and reads none, so a passing test pays next to nothing.
 */
@NullMarked
package dev.vardump.junit.record;

import org.jspecify.annotations.NullMarked;
