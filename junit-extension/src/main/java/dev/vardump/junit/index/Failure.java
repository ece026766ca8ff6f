package dev.vardump.junit.index;

import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The latest failure of one test. Identifiers are kept as hashes, so that a failure which is only
 * counted takes a few bytes.
 *
 * @param test the hash of JUnit's unique id
 * @param cause the hash of what failures in one group have in common
 * @param step the hash of {@link BuildIdentity#step}
 * @param flaky whether the test passed on a rerun
 * @param details null if the failure is only counted, because the build has reached a limit
 */
record Failure(long test, long cause, long step, boolean flaky, @Nullable ListedFailure details) {
  static long hash(String identifier) {
    return UUID.nameUUIDFromBytes(identifier.getBytes(StandardCharsets.UTF_8))
        .getMostSignificantBits();
  }

  Failure asFlaky() {
    return new Failure(test, cause, step, true, details);
  }
}
