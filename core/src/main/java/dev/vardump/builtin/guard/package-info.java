/** What must not be touched or explored: mocks, lazy associations and machinery. */
@NullMarked
package dev.vardump.builtin.guard;

import org.jspecify.annotations.NullMarked;
