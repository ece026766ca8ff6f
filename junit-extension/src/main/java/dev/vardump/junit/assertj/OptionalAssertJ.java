package dev.vardump.junit.assertj;

/** Keeps AssertJ's classes out of the way of projects that do not have it. */
public final class OptionalAssertJ {
  private static volatile boolean assertjMissing;

  private OptionalAssertJ() {}

  /** It is asked for each test, because any test may reset AssertJ's representation. */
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
