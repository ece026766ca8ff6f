package dev.vardump.junit.assertj;

import dev.vardump.assertj.DumpRepresentation;
import dev.vardump.junit.record.Journal;
import dev.vardump.junit.record.Journals;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.presentation.CompositeRepresentation;
import org.assertj.core.presentation.Representation;
import org.jspecify.annotations.Nullable;

/** AssertJ has one representation for the JVM, so this one asks which test is calling. */
final class PerTestRepresentation implements Representation {
  private final Representation standard;

  private PerTestRepresentation(Representation standard) {
    this.standard = standard;
  }

  /** The least assertion there is, made only to see which representation it is given. */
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
