/** Recognises secrets, by the name they go under and by their place in a URL. */
@NullMarked
package dev.vardump.secret;

import org.jspecify.annotations.NullMarked;
