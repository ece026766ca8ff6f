/**
 * A captured value: a {@link dev.vardump.tree.Tree} of immutable nodes, bounded and masked, that
 * refers to none of the user's objects. It is all that renderers and the diff ever see.
 */
@NullMarked
package dev.vardump.tree;

import org.jspecify.annotations.NullMarked;
