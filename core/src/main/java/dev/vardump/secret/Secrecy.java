package dev.vardump.secret;

/** How much of a value its name hides. */
public enum Secrecy {
  NONE,
  /** Text and bytes only: a bare {@code token} may as well be a parser's. */
  TEXT,
  /** Everything but {@code null} and booleans. */
  ALL;

  public Secrecy or(Secrecy other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
