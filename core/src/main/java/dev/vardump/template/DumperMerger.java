package dev.vardump.template;

import dev.vardump.Dumper;
import dev.vardump.capture.CaptureRules;
import dev.vardump.config.DumperAccess;
import dev.vardump.filter.Filter;
import dev.vardump.option.Option;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Combines two dumpers so that whatever either one hides stays hidden. */
public final class DumperMerger {
  private DumperMerger() {}

  /**
   * Returns the first dumper with the other's filters, {@code redact_keys} and {@code ignore_keys}
   * added.
   */
  public static Dumper merge(Dumper dumper, Dumper other) {
    CaptureRules rules = DumperAccess.rulesOf(other);
    List<Filter> present = DumperAccess.rulesOf(dumper).filters();
    Dumper both = dumper;
    for (int i = rules.filters().size() - 1; i >= 0; i--) {
      Filter filter = rules.filters().get(i);
      both = present.contains(filter) ? both : both.withFilter(filter);
    }
    both = withAddedNames(both, Option.REDACT_KEYS, rules.settings().get(Option.REDACT_KEYS));
    return withAddedNames(both, Option.IGNORE_KEYS, rules.settings().get(Option.IGNORE_KEYS));
  }

  private static Dumper withAddedNames(
      Dumper dumper, Option<List<String>> option, List<String> names) {
    Set<String> all = new LinkedHashSet<>(DumperAccess.rulesOf(dumper).settings().get(option));
    return all.addAll(names) ? dumper.with(option, List.copyOf(all)) : dumper;
  }
}
