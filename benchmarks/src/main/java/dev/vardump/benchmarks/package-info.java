/**
 * JMH benchmarks of Vardump beside Jackson and Gson. {@link dev.vardump.benchmarks.Report} runs
 * them and prints the ratios that {@code docs/performance.md} gives.
 */
@NullMarked
package dev.vardump.benchmarks;

import org.jspecify.annotations.NullMarked;
