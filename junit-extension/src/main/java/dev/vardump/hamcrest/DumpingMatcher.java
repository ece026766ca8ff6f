package dev.vardump.hamcrest;

import dev.vardump.Dumper;
import dev.vardump.junit.assertion.MessageValueFormatter;
import java.lang.ref.WeakReference;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Makes a matcher write its values through a {@link DumpDescription}. */
final class DumpingMatcher<T extends @Nullable Object> extends BaseMatcher<T> {
  private final Matcher<T> matcher;

  /** Hamcrest describes the matcher before the actual value, whose secrets it may quote. */
  private volatile WeakReference<@Nullable Object> lastActual = new WeakReference<>(null);

  private volatile @Nullable MessageValueFormatter message;

  DumpingMatcher(Matcher<T> matcher) {
    this.matcher = matcher;
  }

  @Override
  public boolean matches(@Nullable Object actual) {
    lastActual = new WeakReference<>(actual);
    message = null;
    return matcher.matches(actual);
  }

  @Override
  public void describeTo(Description description) {
    matcher.describeTo(new DumpDescription(description, message()));
  }

  @Override
  public void describeMismatch(@Nullable Object actual, Description description) {
    matcher.describeMismatch(actual, new DumpDescription(description, message()));
  }

  private MessageValueFormatter message() {
    MessageValueFormatter values = message;
    if (values == null) {
      values = new MessageValueFormatter(Dumper.configured(), /* copiesContainers= */ false);
      values.collectSecrets(lastActual.get());
      message = values;
    }
    return values;
  }
}
