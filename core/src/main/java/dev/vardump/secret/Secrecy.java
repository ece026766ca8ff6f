package dev.vardump.secret;

import java.nio.ByteBuffer;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Which values a name masks. Each constant masks more than those before it. */
public enum Secrecy {
  NONE,
  /** Text that looks like a credential. Recorded calls use it in place of the next two. */
  CREDENTIAL,
  /** Text and bytes long enough to be a key, since {@code nextToken} is usually a parser's. */
  LONG_TEXT,
  /** As {@link #TEXT}, for a bare {@code token} or {@code cookie}, which may be a parser's. */
  AMBIGUOUS_TEXT,
  /** Text and bytes. */
  TEXT,
  /** Everything but {@code null} and booleans. */
  ALL;

  private static final int MIN_KEY_LENGTH = 12;
  private static final int MIN_CREDENTIAL_LENGTH = 20;
  private static final int MIN_MIXED_CREDENTIAL_LENGTH = 8;

  /** Whether a value is masked whole, before any filter could make it look like something else. */
  public boolean masks(@Nullable Object value) {
    if (this == NONE || value == null) {
      return false;
    } else if (this == ALL) {
      return !(value instanceof Boolean);
    }
    int length = textLength(value);
    if (this == CREDENTIAL) {
      String text = length < 0 ? null : SecretForms.textOf(value);
      return text != null && looksLikeCredential(text);
    }
    return length >= 0 && masksText(length);
  }

  /** Whether text or bytes of this length may be masked, wherever inside the value they are. */
  public boolean masksText(int length) {
    return compareTo(LONG_TEXT) > 0 || (this != NONE && length >= MIN_KEY_LENGTH);
  }

  /** Whether text that is masked under such a name is also masked in the rest of the output. */
  boolean spreads(String text) {
    return compareTo(TEXT) >= 0 || (this != NONE && looksLikeCredential(text));
  }

  /** Returns the secrecy of this name in a call, where parsers pass their tokens around. */
  Secrecy inCall() {
    return this == LONG_TEXT || this == AMBIGUOUS_TEXT ? CREDENTIAL : this;
  }

  public Secrecy or(Secrecy other) {
    return compareTo(other) >= 0 ? this : other;
  }

  private static boolean looksLikeCredential(String text) {
    return text.indexOf(' ') < 0
        && (text.length() >= MIN_CREDENTIAL_LENGTH
            || (text.length() >= MIN_MIXED_CREDENTIAL_LENGTH
                && text.chars().anyMatch(Character::isLetter)
                && text.chars().anyMatch(Character::isDigit)));
  }

  /** Negative for what is not text. Only a JDK sequence is asked, since that runs no user code. */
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
}
