/**
 * Captures all the values of one output together, so that a secret in one is masked in the others.
 * It is exported to Vardump's adapters only, and is not public API.
 */
@NullMarked
package dev.vardump.session;

import org.jspecify.annotations.NullMarked;
