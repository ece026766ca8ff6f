package dev.vardump.capture;

import dev.vardump.secret.HeldSecrets;
import org.jspecify.annotations.Nullable;

/**
 * Why what a dump shows of an object is not enough for a diff.
 *
 * @param secrets those inside an object whose {@code equals} may be asked; null for any other
 */
public record IncompleteView(Reason reason, @Nullable HeldSecrets secrets) {
  /** Who chose what is shown. */
  public enum Reason {
    /** It is masked. */
    SECRET,
    /** The user's own class leaves state out. */
    DESCRIBED,
    /** The user's filter leaves state out, perhaps so that it is not compared. */
    FILTERED,
    /** A library or the JDK presents it, and may have its own idea of equality. */
    FOREIGN,
    /** It is a mock, and equal only to itself. */
    MOCK,
    /** Its captured values are shown, and not its code. */
    LAMBDA,
    /** It is equal to itself, and no more is known. */
    UNREAD
  }
}
