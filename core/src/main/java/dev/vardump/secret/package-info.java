/**
 * Recognizes and masks secrets. {@link dev.vardump.secret.SecretPolicy} decides which names are
 * secret, and a {@link dev.vardump.secret.Redactor} masks the secrets of one output wherever they
 * appear in it.
 */
@NullMarked
package dev.vardump.secret;

import org.jspecify.annotations.NullMarked;
