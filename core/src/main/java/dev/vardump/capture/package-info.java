/**
 * Objects to tree: the only step that touches the user's objects. {@link
 * dev.vardump.capture.Capture} goes breadth first under one budget, asks the filters about each
 * object, masks secrets and turns failures into nodes.
 */
@NullMarked
package dev.vardump.capture;

import org.jspecify.annotations.NullMarked;
