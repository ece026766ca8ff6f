package dev.vardump.junit.assertj;

/** Keeps AssertJ's classes out of the way of projects that do not have it. */
public final class CoveredTests {
  private static volatile boolean assertjMissing;

  private CoveredTests() {}

  /** It is asked for each test, because any test may reset AssertJ's representation. */
  public static void adjustAssertJ() {
    if (!assertjMissing) {
      try {
        RepresentationByTest.installUnlessProjectHasOwn();
      } catch (LinkageError absentOrTooOld) {
        assertjMissing = true;
      }
    }
  }
}
