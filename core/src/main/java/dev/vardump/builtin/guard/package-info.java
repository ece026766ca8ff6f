/**
 * Views of the objects that must not be called or expanded: mocks, lazy associations and
 * infrastructure objects.
 */
@NullMarked
package dev.vardump.builtin.guard;

import org.jspecify.annotations.NullMarked;
