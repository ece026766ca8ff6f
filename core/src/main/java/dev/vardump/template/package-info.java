/** What the template plugins share: a dump's options, scope and escaping. */
@NullMarked
package dev.vardump.template;

import org.jspecify.annotations.NullMarked;
