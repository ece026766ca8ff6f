/** Failed JUnit tests that report their variables: see {@link dev.vardump.junit.DumpOnFailure}. */
@NullMarked
package dev.vardump.junit;

import org.jspecify.annotations.NullMarked;
