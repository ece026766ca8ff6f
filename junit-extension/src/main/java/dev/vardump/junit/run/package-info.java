/**
 * One run of JUnit's launcher, and the delivery of its reports to the console, pages and
 * exceptions.
 */
@NullMarked
package dev.vardump.junit.run;

import org.jspecify.annotations.NullMarked;
