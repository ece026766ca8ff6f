package dev.vardump.assertj;

import dev.vardump.Dumper;
import dev.vardump.junit.assertj.AssertJInternals;
import dev.vardump.junit.record.Journal;
import dev.vardump.junit.record.Journals;
import dev.vardump.secret.Redactor;
import java.util.Objects;
import org.assertj.core.presentation.Representation;
import org.assertj.core.presentation.StandardRepresentation;
import org.jspecify.annotations.Nullable;

/**
 * Makes AssertJ's messages show an object's fields instead of {@code Order@1b2c}.
 *
 * <pre>{@code
 * Assertions.useRepresentation(new DumpRepresentation());
 * assertThat(order).withRepresentation(new DumpRepresentation()).isEqualTo(expected);
 * }</pre>
 *
 * <p>AssertJ keeps its wording, and its forms for numbers, strings, dates and the like. Secrets are
 * masked. A test that runs with {@link dev.vardump.junit.DumpOnFailure} gets this representation
 * automatically. Where AssertJ only tries an assertion, as it does for each element in {@code
 * anySatisfy}, AssertJ writes the values itself and they are not masked.
 */
public final class DumpRepresentation implements Representation {
  private final Dumper dumper;

  /** Shows objects as {@link Dumper#configured} does. */
  public DumpRepresentation() {
    this(Dumper.configured());
  }

  /** Shows objects with this dumper's options and filters. */
  public DumpRepresentation(Dumper dumper) {
    this.dumper = Objects.requireNonNull(dumper, "dumper");
  }

  /** Returns the text for a value in a message, or null for null. This method never throws. */
  @Override
  public @Nullable String toStringOf(@Nullable Object value) {
    if (AssertJInternals.isTryingAssertion()) {
      return StandardRepresentation.STANDARD_REPRESENTATION.toStringOf(value);
    }
    CurrentMessage message = CurrentMessage.of(dumper);
    // In "password"=... (expected: ...), the second value comes bare, right after the entry.
    boolean secret = message.afterSecretEntry && AssertJInternals.callerWritesEntryDifference();
    message.afterSecretEntry = false;
    if (value == null) {
      return null;
    } else if (secret) {
      return Redactor.MASK;
    }
    // The text is a new string, so that a report can find the value by the string's identity.
    String text = new String(new ValueFormatter(dumper, message).textOf(value).toCharArray());
    Journal journal = Journals.current();
    if (journal != null && !AssertJInternals.callerUsesCompareTo()) {
      journal.rendered(text, value);
    }
    return text;
  }

  /** Returns the text with the value's class and identity, for two values that look alike. */
  @Override
  public @Nullable String unambiguousToStringOf(@Nullable Object value) {
    if (AssertJInternals.isTryingAssertion()) {
      return StandardRepresentation.STANDARD_REPRESENTATION.unambiguousToStringOf(value);
    }
    return value == null
        ? null
        : new ValueFormatter(dumper, CurrentMessage.of(dumper)).unambiguousToStringOf(value);
  }

  /** Returns the name that AssertJ's messages use for this representation. */
  @Override
  public String toString() {
    return "DumpRepresentation";
  }
}
