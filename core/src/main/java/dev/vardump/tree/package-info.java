/**
 * A captured value: a {@link dev.vardump.tree.Tree} of immutable nodes that is bounded, masked, and
 * refers to none of the user's objects. Renderers and the diff see nothing else.
 */
@NullMarked
package dev.vardump.tree;

import org.jspecify.annotations.NullMarked;
