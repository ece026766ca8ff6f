package dev.vardump.secret;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** How much of a value its name hides. */
public enum Secrecy {
  NONE,
  /** Text and bytes only: a bare {@code token} may as well be a parser's. */
  TEXT,
  /** Everything but {@code null} and booleans. */
  ALL;

  /** Whether a value is hidden whole, before any filter could make it look like something else. */
  public boolean hides(@Nullable Object value) {
    if (this == NONE || value == null) {
      return false;
    }
    return this == ALL ? !(value instanceof Boolean) : isText(value);
  }

  /** Whether text or bytes of this length are hidden, wherever inside the value they turn up. */
  public boolean hidesText(int length) {
    return this != NONE;
  }

  private static boolean isText(Object value) {
    return value instanceof CharSequence
        || value instanceof char[]
        || value instanceof byte[]
        || value instanceof ByteBuffer;
  }

  public Secrecy or(Secrecy other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
