package dev.vardump.junit.report.collect;

import dev.vardump.junit.record.RenderedValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.ValueWrapper;

/** Gets back the two objects that a failed equality assertion compared. */
public final class ComparedValues {
  private static final String RECURSIVE = "when recursively comparing field by field, but found";

  /** With one of these, a recursive comparison has rules that a plain diff would contradict. */
  private static final List<String> OWN_RULES =
      List.of(" ignored", "performed on", "fields were compared with", "fields matching");

  private static final List<String> IN_ORDER =
      List.of("(and in same order)", "but not in the same order");

  private final List<RenderedValue> renderings;

  ComparedValues(List<RenderedValue> renderings) {
    this.renderings = renderings;
  }

  public @Nullable Sides in(Throwable thrown) {
    // Mockito's two sides are calls, written out by toString and so not masked.
    if (!(thrown instanceof AssertionError)
        || thrown.getClass().getName().startsWith("org.mockito.")) {
      return null;
    }
    String message = Objects.toString(FailureCause.messageOf(thrown), "");
    if (!(thrown instanceof AssertionFailedError failed)
        || !failed.isExpectedDefined()
        || !failed.isActualDefined()) {
      return recursive(message);
    }
    Object expected = failed.getExpected().getEphemeralValue();
    Object actual = failed.getActual().getEphemeralValue();
    // AssertJ's isEqualTo passes on its representation's strings, and not the objects.
    if (message.contains("\nexpected: ") && message.contains("\n but was: ")) {
      Object left = behind(expected);
      Object right = behind(actual);
      if ((left == null && expected instanceof String)
          || (right == null && actual instanceof String)) {
        return null;
      }
      expected = left == null ? expected : left;
      actual = right == null ? actual : right;
    }
    // containsExactly has a list of what it expects, whatever holds the actual items.
    if (expected instanceof List
        && actual instanceof Set<?> items
        && IN_ORDER.stream().anyMatch(message::contains)) {
      actual = new ArrayList<>(items);
    }
    // These come from assertTrue and assertThrows, whose messages say it all.
    boolean trivial =
        (expected instanceof Boolean && actual instanceof Boolean)
            || (expected instanceof Class && actual instanceof Class);
    List<String> written =
        Stream.of(failed.getExpected(), failed.getActual())
            .filter(side -> !(side.getEphemeralValue() instanceof String))
            .map(ValueWrapper::getStringRepresentation)
            .filter(text -> !text.isBlank())
            .toList();
    boolean byIdentity =
        Stream.of(thrown.getStackTrace())
            .anyMatch(call -> call.getMethodName().equals("assertSame"));
    return trivial
        ? null
        : new Sides(
            expected,
            actual,
            written.size() == 2 ? written : List.of(),
            byIdentity ? Sides.Test.IDENTITY : Sides.Test.EQUALS);
  }

  private @Nullable Object behind(@Nullable Object text) {
    for (RenderedValue rendering : renderings) {
      if (rendering.text() == text) {
        return rendering.value();
      }
    }
    return null;
  }

  /** This error has only its message, for which the two sides were written one after the other. */
  private @Nullable Sides recursive(String message) {
    int rules = message.lastIndexOf("The recursive comparison was performed with");
    if (rules < 0 || OWN_RULES.stream().anyMatch(message.substring(rules)::contains)) {
      return null;
    }
    for (int i = renderings.size() - 1; i > 0; i--) {
      RenderedValue actual = renderings.get(i - 1);
      RenderedValue expected = renderings.get(i);
      String sides = "  %s%nto be equal to:%n  %s%n".formatted(actual.text(), expected.text());
      if (message.contains(sides + RECURSIVE)) {
        Object left = expected.value();
        Object right = actual.value();
        return left != null && right != null && left.getClass() == right.getClass()
            ? new Sides(left, right, List.of(), Sides.Test.FIELD_BY_FIELD)
            : null;
      }
    }
    return null;
  }
}
