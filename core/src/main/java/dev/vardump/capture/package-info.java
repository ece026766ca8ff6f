/**
 * Turns objects into a tree. This is the only step that touches the user's objects. {@link
 * dev.vardump.capture.Capture} goes breadth first under one budget, asks the filter chain about
 * each object, masks secrets and turns exceptions into nodes.
 */
@NullMarked
package dev.vardump.capture;

import org.jspecify.annotations.NullMarked;
