package dev.vardump.junit.assertj;

/**
 * Installs Vardump's representation if the project has AssertJ, and otherwise loads none of its
 * classes.
 */
public final class OptionalAssertJ {
  private static volatile boolean assertjMissing;

  private OptionalAssertJ() {}

  /** Call this before each test, because any test may reset AssertJ's representation. */
  public static void adjustAssertJ() {
    if (!assertjMissing) {
      try {
        PerTestRepresentation.installUnlessProjectHasOwn();
      } catch (LinkageError absentOrTooOld) {
        assertjMissing = true;
      }
    }
  }
}
