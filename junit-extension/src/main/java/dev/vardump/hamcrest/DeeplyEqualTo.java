package dev.vardump.hamcrest;

import dev.vardump.Dumper;
import dev.vardump.junit.assertion.EqualityComparison;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** Matches a value that does not differ from the expected one in any field. */
final class DeeplyEqualTo<T extends @Nullable Object> extends BaseMatcher<T> {
  private static final int DIFFERENCES = 50;

  private final T expected;

  DeeplyEqualTo(T expected) {
    this.expected = expected;
  }

  @Override
  public boolean matches(@Nullable Object actual) {
    // A .vardump file that leaves fields out of sight must not decide a test.
    return new EqualityComparison(expected, actual, Dumper.defaults()).holds();
  }

  @Override
  public void describeTo(Description description) {
    new DumpDescription(description).appendText("deeply equal to ").appendValue(expected);
  }

  @Override
  public void describeMismatch(@Nullable Object actual, Description description) {
    EqualityComparison shown = new EqualityComparison(expected, actual, Dumper.configured());
    String differences =
        shown.holds() && !matches(actual)
            ? "it differs in a part that Vardump is configured to leave out"
            : shown.text(DIFFERENCES);
    description.appendText(DumpDescription.indented(differences));
  }
}
