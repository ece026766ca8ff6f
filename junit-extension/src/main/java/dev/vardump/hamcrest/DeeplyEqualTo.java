package dev.vardump.hamcrest;

import dev.vardump.Dumper;
import dev.vardump.capture.CaptureRules;
import dev.vardump.config.DumperAccess;
import dev.vardump.junit.assertion.EqualityComparison;
import dev.vardump.junit.assertion.MessageValueFormatter;
import dev.vardump.render.diff.DiffRenderer;
import dev.vardump.session.CaptureSession;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** Matches a value that does not differ from the expected one in any field. */
final class DeeplyEqualTo<T extends @Nullable Object> extends BaseMatcher<T> {
  private static final int MAX_DIFFERENCES = 50;

  private final T expected;

  DeeplyEqualTo(T expected) {
    this.expected = expected;
  }

  @Override
  public boolean matches(@Nullable Object actual) {
    // A .vardump file that hides fields must not decide a test's result.
    return MessageValueFormatter.offTestThread(
        () -> compare(actual, DumperAccess.rulesOf(Dumper.defaults())).holds());
  }

  @Override
  public void describeTo(Description description) {
    Description dumping =
        description instanceof DumpDescription
            ? description
            : new DumpDescription(
                description,
                new MessageValueFormatter(Dumper.configured(), /* copiesContainers= */ false));
    dumping.appendText("deeply equal to ").appendValue(expected);
  }

  @Override
  public void describeMismatch(@Nullable Object actual, Description description) {
    description.appendText(
        DumpDescription.indented(MessageValueFormatter.offTestThread(() -> differencesTo(actual))));
  }

  private String differencesTo(@Nullable Object actual) {
    CaptureRules rules = DumperAccess.rulesOf(Dumper.configured());
    EqualityComparison shown = compare(actual, rules);
    return shown.holds() && !matches(actual)
        ? "it differs in a part that Vardump is configured to leave out"
        : new DiffRenderer(shown.comparison(), rules.settings()).text(MAX_DIFFERENCES);
  }

  private EqualityComparison compare(@Nullable Object actual, CaptureRules rules) {
    return new EqualityComparison(expected, actual, new CaptureSession(rules));
  }
}
