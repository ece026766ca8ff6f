/**
 * What belongs to one run of JUnit's launcher: its start, its console and its index of failures.
 */
@NullMarked
package dev.vardump.junit.run;

import org.jspecify.annotations.NullMarked;
