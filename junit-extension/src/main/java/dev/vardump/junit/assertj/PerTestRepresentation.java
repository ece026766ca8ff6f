package dev.vardump.junit.assertj;

import dev.vardump.assertj.DumpRepresentation;
import dev.vardump.junit.record.Journal;
import dev.vardump.junit.record.Journals;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.presentation.Representation;
import org.jspecify.annotations.Nullable;

/**
 * A representation that dumps values for tests that the extension covers, and delegates for all
 * others. AssertJ has only one representation for the whole JVM.
 */
final class PerTestRepresentation implements Representation {
  private final Representation standard;

  private PerTestRepresentation(Representation standard) {
    this.standard = standard;
  }

  /** A minimal assertion, created only to see which representation AssertJ gives it. */
  private static final class Probe extends AbstractAssert<Probe, Object> {
    Probe() {
      super("", Probe.class);
    }
  }

  static void installUnlessProjectHasOwn() {
    Representation current = new Probe().info.representation();
    if (AssertJInternals.isDefaultRepresentation(current)) {
      AbstractAssert.setCustomRepresentation(new PerTestRepresentation(current));
    }
  }

  @Override
  public @Nullable String toStringOf(@Nullable Object value) {
    return forThisTest().toStringOf(value);
  }

  @Override
  public @Nullable String unambiguousToStringOf(@Nullable Object value) {
    return forThisTest().unambiguousToStringOf(value);
  }

  private Representation forThisTest() {
    Journal journal = Journals.current();
    return journal != null && journal.dumpsAssertions() ? new DumpRepresentation() : standard;
  }

  @Override
  public String toString() {
    return standard.toString();
  }
}
