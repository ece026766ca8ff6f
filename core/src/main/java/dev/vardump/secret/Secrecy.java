package dev.vardump.secret;

import java.nio.ByteBuffer;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** How much of a value its name hides. */
public enum Secrecy {
  NONE,
  /** Text and bytes long enough to be a key: {@code nextToken} is mostly a parser's. */
  LONG_TEXT,
  /** Text and bytes only: a bare {@code token} may as well be a parser's. */
  TEXT,
  /** Everything but {@code null} and booleans. */
  ALL;

  private static final int SHORTEST_KEY = 12;

  /** Whether a value is hidden whole, before any filter could make it look like something else. */
  public boolean hides(@Nullable Object value) {
    if (this == NONE || value == null) {
      return false;
    }
    if (this == ALL) {
      return !(value instanceof Boolean);
    }
    int length = textLength(value);
    return length >= 0 && hidesText(length);
  }

  /** Whether text or bytes of this length are hidden, wherever inside the value they turn up. */
  public boolean hidesText(int length) {
    return this == LONG_TEXT ? length >= SHORTEST_KEY : this != NONE;
  }

  /** Negative for what is not text. Only the JDK's sequences are asked, since that runs no code. */
  private static int textLength(Object value) {
    if (value instanceof CharSequence chars) {
      return chars.getClass().getClassLoader() == null ? chars.length() : Integer.MAX_VALUE;
    } else if (value instanceof char[] chars) {
      return chars.length;
    } else if (value instanceof byte[] bytes) {
      return bytes.length;
    }
    return value instanceof ByteBuffer buffer
        ? buffer.remaining()
        : value instanceof UUID ? Integer.MAX_VALUE : -1;
  }

  public Secrecy or(Secrecy other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
