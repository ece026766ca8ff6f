package dev.vardump.config;

import dev.vardump.capture.CaptureRules;
import dev.vardump.filter.Filter;
import dev.vardump.option.table.Settings;
import dev.vardump.render.Format;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The effective configuration for one dump.
 *
 * @param form the format that {@code text} and {@code p} write, which a built-in profile may change
 */
public record ResolvedConfig(CaptureRules rules, Format form) {

  public Settings settings() {
    return rules.settings();
  }

  /**
   * Merges the options, with later ones taking precedence, and adds the dumper's filters to the
   * registered filters.
   */
  static ResolvedConfig of(
      List<SourcedOption> options, List<Filter> registered, DumperOverrides overrides) {
    Settings settings = Settings.DEFAULTS;
    ProfileLookup.LoadedProfile profile = ProfileLookup.NONE;
    FilterList named = FilterList.DEFAULT;
    for (SourcedOption option : options) {
      settings = settings.with(option.assignment);
      profile = option.profile == null ? profile : option.profile;
      named = option.filters == null ? named : option.filters;
    }
    List<Filter> filters = new ArrayList<>(registered);
    filters.addAll(profile.filters());
    filters.addAll(named.filters());
    filters.addAll(overrides.filters());
    Collections.reverse(filters);
    CaptureRules rules =
        new CaptureRules(
            settings,
            List.copyOf(filters),
            named.builtinFilters(),
            overrides.order(),
            profile.purpose());
    return new ResolvedConfig(rules, profile.form());
  }
}
