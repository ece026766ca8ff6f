package dev.vardump.capture;

/**
 * Why a diff needs more than what a dump shows of an object.
 *
 * @param canCallEquals whether the object is the JDK's or a library's, and has an {@code equals}
 *     that is safe to call
 */
public record IncompleteView(Reason reason, boolean canCallEquals) {
  /** Who or what left part of the object out. */
  public enum Reason {
    /** The object is masked. */
    SECRET,
    /** A user class leaves state out of its own description. */
    DESCRIBED,
    /** A user's filter leaves state out, perhaps so that it is not compared. */
    FILTERED,
    /** A library or the JDK presents the object, and may have its own idea of equality. */
    LIBRARY_OBJECT,
    /** A built-in view leaves out details for brevity alone, so a diff may show them. */
    ABRIDGED,
    /** The object is a mock, which is equal only to itself. */
    MOCK,
    /** The object is a lambda. Its captured values are shown, but not its code. */
    LAMBDA,
    /** The object could not be read. It is equal to itself, and nothing more is known. */
    UNREAD
  }
}
