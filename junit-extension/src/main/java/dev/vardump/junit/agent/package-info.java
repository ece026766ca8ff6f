/**
 * The Java agent. It obtains the JVM's instrumentation, from {@code -javaagent} or by attaching,
 * and decides which classes are rewritten.
 */
@NullMarked
package dev.vardump.junit.agent;

import org.jspecify.annotations.NullMarked;
