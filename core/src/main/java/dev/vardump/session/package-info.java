/**
 * What the plugins share, so that none holds layout, escaping or masking of its own. It is exported
 * to them alone, and is no promise to users.
 */
@NullMarked
package dev.vardump.session;

import org.jspecify.annotations.NullMarked;
