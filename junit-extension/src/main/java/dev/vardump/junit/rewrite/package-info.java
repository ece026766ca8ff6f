/**
 * Rewrites a class file so that each method hands its variables to the {@link
 * dev.vardump.junit.record.Recorder} when an exception passes through it, and otherwise behaves as
 * before.
 */
@NullMarked
package dev.vardump.junit.rewrite;

import org.jspecify.annotations.NullMarked;
