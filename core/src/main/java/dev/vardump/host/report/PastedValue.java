package dev.vardump.host.report;

import dev.vardump.Dumper;
import dev.vardump.compare.Comparer;
import dev.vardump.host.Setups;
import dev.vardump.host.assertion.Equality;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import org.jspecify.annotations.Nullable;

/** The actual value of a failed assertion as Java source, to be pasted as the expected one. */
final class PastedValue {
  private static final String WITHHELD =
      "// Not written, since a filter, toDump or an option hides or changes a part of it.\n"
          + "// Dump.source(value) gives it all the same.";

  /** Source is refused for more, so nothing further can leak. */
  private static final int MOST_VALUES = 20_000;

  private PastedValue() {}

  /** Source reads every field, and no one asked for this one: it must show no more than a dump. */
  static String of(@Nullable Object actual, Dumper dumper) {
    Settings own = Setups.of(dumper).settings();
    Dumper everyField =
        Dumper.defaults()
            .with(Option.CLASS_METHOD, "")
            .with(Option.REDACT, own.get(Option.REDACT))
            .with(Option.REDACT_KEYS, own.get(Option.REDACT_KEYS))
            .with(Option.REVEAL_KEYS, own.get(Option.REVEAL_KEYS));
    boolean hidesNothing =
        Comparer.compare(
                Equality.capture(actual, dumper.with(Option.DIFF_MAX, MOST_VALUES)),
                Equality.capture(actual, everyField.with(Option.DIFF_MAX, MOST_VALUES)))
            .changes()
            .isEmpty();
    return hidesNothing ? dumper.with(Option.NAME, "expected").source(actual) : WITHHELD;
  }
}
