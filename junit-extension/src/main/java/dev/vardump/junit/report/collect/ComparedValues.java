package dev.vardump.junit.report.collect;

import dev.vardump.junit.assertj.AssertJInternals;
import dev.vardump.junit.record.AssertionOperand;
import dev.vardump.tree.Label;
import dev.vardump.tree.ValuePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.ValueWrapper;

/**
 * Gets back the two objects that a failed assertion compared. An assertion with rules of its own,
 * such as a comparator, has none, since a diff would show differences that it did not test.
 */
final class ComparedValues {
  /** For arrays and iterables, JUnit's error holds only the two elements or the two lengths. */
  private static final Pattern POSITION =
      Pattern.compile(
          "(?:^| ==> )(?:array|iterable) (contents|lengths) differ(?: at index ((?:\\[\\d+])+))?, ");

  private static final Pattern INDEX = Pattern.compile("\\d+");

  private final List<AssertionOperand> renderings;

  ComparedValues(List<AssertionOperand> renderings) {
    this.renderings = renderings;
  }

  @Nullable Sides in(Throwable thrown) {
    // Mockito's two sides are calls, written out by toString and so not masked.
    if (!(thrown instanceof AssertionError) || FailureSite.isFailedVerification(thrown)) {
      return null;
    }
    String message = Objects.toString(FailureCause.messageOf(thrown), "");
    if (!(thrown instanceof AssertionFailedError failed)
        || !failed.isExpectedDefined()
        || !failed.isActualDefined()) {
      return ofRecursiveComparison(message);
    }
    List<String> junitMethods =
        Stream.of(thrown.getStackTrace())
            .takeWhile(frame -> frame.getClassName().startsWith("org.junit."))
            .map(StackTraceElement::getMethodName)
            .toList();
    Object expected = failed.getExpected().getEphemeralValue();
    Object actual = failed.getActual().getEphemeralValue();
    // Booleans and classes come from assertTrue and assertThrows, whose messages say it all.
    if ((expected instanceof Boolean
            && actual instanceof Boolean
            && !POSITION.matcher(message).find())
        || (expected instanceof Class && actual instanceof Class)
        || junitMethods.contains("assertLinesMatch")) {
      return null;
    }
    List<String> written = written(failed);
    if (junitMethods.isEmpty() && AssertJInternals.isComparisonMessage(message)) {
      return ofAssertJ(expected, actual, written, message);
    }
    Sides.Kind kind = junitMethods.contains("assertSame") ? Sides.Kind.IDENTITY : Sides.Kind.EQUALS;
    return new Sides(expected, actual, written, kind, pathIn(message));
  }

  private static List<String> written(AssertionFailedError failed) {
    List<String> written =
        Stream.of(failed.getExpected(), failed.getActual())
            .filter(side -> !(side.getEphemeralValue() instanceof String))
            .map(ValueWrapper::getStringRepresentation)
            .filter(text -> !text.isBlank())
            .toList();
    return written.size() == 2 ? written : List.of();
  }

  private static ValuePath pathIn(String message) {
    ValuePath path = ValuePath.START;
    Matcher position = POSITION.matcher(message);
    if (!position.find()) {
      return path;
    }
    for (MatchResult index :
        INDEX.matcher(Objects.toString(position.group(2), "")).results().toList()) {
      path = new ValuePath(path, Label.Blank.ITEM, Integer.parseInt(index.group()));
    }
    return position.group(1).equals("lengths")
        ? new ValuePath(path, Label.Name.of("length"), 0)
        : path;
  }

  private @Nullable Sides ofAssertJ(
      @Nullable Object expected, @Nullable Object actual, List<String> written, String message) {
    if (!AssertJInternals.testsPlainEquality(message)) {
      return null;
    } else if (AssertJInternals.isEqualToMessage(message)) {
      Object left = expected instanceof String text ? valueWrittenAs(text) : expected;
      Object right = actual instanceof String text ? valueWrittenAs(text) : actual;
      boolean lost = (left == null && expected != null) || (right == null && actual != null);
      return lost ? null : new Sides(left, right, written, Sides.Kind.EQUALS, ValuePath.START);
    }
    // containsExactly has a list of what it expects, whatever holds the actual items.
    Object items =
        expected instanceof List && actual instanceof Set<?> set ? new ArrayList<>(set) : actual;
    return new Sides(expected, items, written, Sides.Kind.EQUALS, ValuePath.START);
  }

  @SuppressWarnings("ReferenceEquality") // The representation made a new string for each value.
  private @Nullable Object valueWrittenAs(String text) {
    for (AssertionOperand rendering : renderings) {
      if (rendering.text() == text) {
        return rendering.value();
      }
    }
    return null;
  }

  /** This error has only its message, for which the two sides were written one after the other. */
  private @Nullable Sides ofRecursiveComparison(String message) {
    for (int i = renderings.size() - 1; i > 0; i--) {
      AssertionOperand actual = renderings.get(i - 1);
      AssertionOperand expected = renderings.get(i);
      if (AssertJInternals.comparesEveryField(message, actual.text(), expected.text())) {
        Object left = expected.value();
        Object right = actual.value();
        return left != null && right != null && left.getClass() == right.getClass()
            ? new Sides(left, right, List.of(), Sides.Kind.FIELD_BY_FIELD, ValuePath.START)
            : null;
      }
    }
    return null;
  }
}
