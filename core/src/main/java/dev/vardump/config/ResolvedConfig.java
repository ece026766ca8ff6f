package dev.vardump.config;

import dev.vardump.capture.CaptureRules;
import dev.vardump.filter.Filter;
import dev.vardump.option.table.Settings;
import dev.vardump.render.Format;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * All that is in force for one dump.
 *
 * @param form what {@code text} and {@code p} write, which a built-in profile may change
 */
public record ResolvedConfig(CaptureRules rules, Format form) {

  public Settings settings() {
    return rules.settings();
  }

  /** Folds options, the later winning, and adds a dumper's filters to the registered ones. */
  static ResolvedConfig of(
      List<SourcedOption> options, List<Filter> registered, DumperOverrides choices) {
    Settings settings = Settings.DEFAULTS;
    ProfileLookup.Found profile = ProfileLookup.NONE;
    FilterList named = FilterList.DEFAULT;
    for (SourcedOption option : options) {
      settings = settings.with(option.assignment);
      profile = option.profile == null ? profile : option.profile;
      named = option.filters == null ? named : option.filters;
    }
    List<Filter> filters = new ArrayList<>(registered);
    filters.addAll(profile.filters());
    filters.addAll(named.filters());
    filters.addAll(choices.filters());
    Collections.reverse(filters);
    CaptureRules rules =
        new CaptureRules(
            settings, List.copyOf(filters), named.families(), choices.order(), profile.purpose());
    return new ResolvedConfig(rules, profile.form());
  }
}
