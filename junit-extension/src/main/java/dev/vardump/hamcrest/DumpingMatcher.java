package dev.vardump.hamcrest;

import dev.vardump.junit.assertion.LookalikeValues;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Has a matcher write its values through a {@link DumpDescription}. */
final class DumpingMatcher<T extends @Nullable Object> extends BaseMatcher<T> {
  private final Matcher<T> matcher;
  private final LookalikeValues lookalikes = new LookalikeValues(/* copiesContainers= */ false);

  DumpingMatcher(Matcher<T> matcher) {
    this.matcher = matcher;
  }

  @Override
  public boolean matches(@Nullable Object actual) {
    lookalikes.clear();
    return matcher.matches(actual);
  }

  @Override
  public void describeTo(Description description) {
    matcher.describeTo(new DumpDescription(description, lookalikes));
  }

  @Override
  public void describeMismatch(@Nullable Object actual, Description description) {
    matcher.describeMismatch(actual, new DumpDescription(description, lookalikes));
  }
}
