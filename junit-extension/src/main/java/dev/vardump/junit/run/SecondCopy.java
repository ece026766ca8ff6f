package dev.vardump.junit.run;

import java.util.Optional;

/**
 * Detects a test whose class loader has its own copy of Vardump, as Quarkus's does. The test's code
 * cannot reach the copy that JUnit is using, so nothing is recorded.
 */
final class SecondCopy {
  private SecondCopy() {}

  /** Returns a line that says how to get the values back, if the test sees a second copy. */
  static Optional<String> advice(Class<?> testClass) {
    ClassLoader loader = testClass.getClassLoader();
    try {
      if (Class.forName(SecondCopy.class.getName(), false, loader) == SecondCopy.class) {
        return Optional.empty();
      }
    } catch (ClassNotFoundException | LinkageError noCopyAtAll) {
      return Optional.empty();
    }
    return Optional.of(
        loader.getClass().getName().startsWith("io.quarkus.")
            ? "Values are missing, because Quarkus loaded a second copy of Vardump. Set"
                + " quarkus.class-loading.parent-first-artifacts=dev.vardump:vardump-junit,"
                + "dev.vardump:vardump-core,org.assertj:assertj-core"
            : "Values are missing, because the test's class loader has a second copy of Vardump."
                + " Have it load dev.vardump from its parent.");
  }
}
