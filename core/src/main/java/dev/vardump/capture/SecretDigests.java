package dev.vardump.capture;

import dev.vardump.type.JdkClasses;
import dev.vardump.type.TypeName;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.Key;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * Computes salted digests, so that a diff can tell whether two secrets differ without holding
 * either.
 */
final class SecretDigests {
  private static final byte[] SALT = newSalt();

  private SecretDigests() {}

  private static byte[] newSalt() {
    byte[] salt = new byte[16];
    new SecureRandom().nextBytes(salt);
    return salt;
  }

  /**
   * Whether one digest can stand for the whole secret. Any other secret is compared part by part.
   */
  static boolean canDigest(@Nullable Object secret) {
    return secret == null
        || secret instanceof Enum
        || secret instanceof char[]
        || secret instanceof byte[]
        || secret instanceof ByteBuffer
        || (JdkClasses.owns(secret.getClass())
            && (secret instanceof CharSequence
                || JdkClasses.isBoxed(secret.getClass())
                || (secret instanceof Key key && key.getEncoded() != null)));
  }

  static String of(@Nullable Object secret) {
    if (secret == null || !canDigest(secret)) {
      return "";
    }
    if (secret instanceof ByteBuffer buffer) {
      byte[] bytes = new byte[buffer.remaining()];
      buffer.get(buffer.position(), bytes);
      return of(bytes);
    }
    String text =
        secret instanceof Enum<?> constant
            ? constant.name()
            : secret instanceof char[] chars
                ? new String(chars)
                : secret instanceof byte[] bytes
                    ? latin1(bytes)
                    : secret instanceof Key key ? latin1(key.getEncoded()) : secret.toString();
    String typed = TypeName.of(secret.getClass()).qualified() + " " + text;
    ByteBuffer units = ByteBuffer.allocate(typed.length() * Character.BYTES);
    units.asCharBuffer().put(typed);
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(SALT);
      return Base64.getEncoder().encodeToString(digest.digest(units.array()));
    } catch (NoSuchAlgorithmException everyJdkHasIt) {
      throw new IllegalStateException(everyJdkHasIt);
    }
  }

  /**
   * Returns a digest for each line that masking changed, and an empty entry for the others, joined
   * by line breaks. If a mask spans lines, there is one digest of the whole text.
   */
  static String ofLines(String original, String masked) {
    String[] lines = original.split("\r?\n", -1);
    String[] maskedLines = masked.split("\r?\n", -1);
    if (lines.length != maskedLines.length) {
      return of(original);
    }
    for (int i = 0; i < lines.length; i++) {
      lines[i] = lines[i].equals(maskedLines[i]) ? "" : of(lines[i]);
    }
    return String.join("\n", lines);
  }

  private static String latin1(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }
}
