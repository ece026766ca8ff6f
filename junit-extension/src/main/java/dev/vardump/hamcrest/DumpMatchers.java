package dev.vardump.hamcrest;

import java.util.Objects;
import org.hamcrest.Matcher;
import org.hamcrest.MatcherAssert;
import org.jspecify.annotations.Nullable;

/**
 * Makes Hamcrest's messages show an object's fields instead of {@code <Order@1b2c>}.
 *
 * <pre>{@code
 * import static dev.vardump.hamcrest.DumpMatchers.assertThat; // for MatcherAssert.assertThat
 *
 * assertThat(orders, hasItem(expected));
 * assertThat(order, deeplyEqualTo(expected));
 * }</pre>
 *
 * <p>Hamcrest keeps its wording, and its forms for numbers, strings, dates and the like. Secrets
 * are masked.
 */
public final class DumpMatchers {
  private DumpMatchers() {}

  /** Fails unless the value matches, with a message that shows objects by their fields. */
  public static <T extends @Nullable Object> void assertThat(T actual, Matcher<? super T> matcher) {
    MatcherAssert.assertThat(actual, dumping(matcher));
  }

  /** Fails unless the value matches, with a message that starts with the reason. */
  public static <T extends @Nullable Object> void assertThat(
      String reason, T actual, Matcher<? super T> matcher) {
    MatcherAssert.assertThat(reason, actual, dumping(matcher));
  }

  /** Fails with the reason unless the assertion holds, as Hamcrest's own does. */
  public static void assertThat(String reason, boolean assertion) {
    MatcherAssert.assertThat(reason, assertion);
  }

  /**
   * Wraps a matcher so that its messages show objects by their fields. Use it where another library
   * makes the assertion, as in {@code await().until(this::order, dumping(equalTo(expected)))}.
   */
  public static <T extends @Nullable Object> Matcher<T> dumping(Matcher<T> matcher) {
    return new DumpingMatcher<>(Objects.requireNonNull(matcher, "matcher"));
  }

  /**
   * Matches a value whose fields all equal those of the expected one, whatever {@code equals} says.
   * A mismatch lists the differences, as {@link dev.vardump.Dump#diff} does. If a part cannot be
   * compared, the value does not match, and the message names that part.
   */
  public static <T extends @Nullable Object> Matcher<T> deeplyEqualTo(T expected) {
    return new DeeplyEqualTo<>(expected);
  }
}
