/**
 * Reads what a test wanted of its Mockito mocks, and which calls they got. Mockito is optional and
 * may be in another class loader, so it is used through reflection. No mock is ever called.
 */
@NullMarked
package dev.vardump.junit.mockito;

import org.jspecify.annotations.NullMarked;
