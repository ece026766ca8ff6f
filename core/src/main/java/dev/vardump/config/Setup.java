package dev.vardump.config;

import dev.vardump.capture.Rules;
import dev.vardump.filter.Filter;
import dev.vardump.option.Option;
import dev.vardump.option.table.Assignment;
import dev.vardump.option.table.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is in force for one dump.
 *
 * @param form what {@code text} and {@code p} write, which a built-in profile may change
 */
public record Setup(Rules rules, Form form) {
  /** The forms that a profile can give to text. */
  public enum Form {
    TEXT,
    JSON,
    BRIEF
  }

  public Settings settings() {
    return rules.settings();
  }

  /** Throws if the option names a profile, bundle or filter class that does not exist. */
  public static void check(Assignment assignment) {
    if (assignment.name().equals(Option.PROFILE.name())) {
      Profiles.find(Settings.DEFAULTS.with(assignment).get(Option.PROFILE));
    } else if (assignment.name().equals(Option.FILTERS.name())) {
      FilterList.of(Settings.DEFAULTS.with(assignment).get(Option.FILTERS));
    }
  }

  /**
   * Folds checked layers of options, the later winning, with a dumper's choices on top. The profile
   * in force goes just beneath the layer that names it.
   */
  public static Setup of(List<List<Assignment>> beneath, Choices choices) {
    List<List<Assignment>> layers = new ArrayList<>(beneath);
    layers.add(choices.options());
    Profiles.Found profile = Profiles.NONE;
    for (int i = layers.size() - 1; i >= 0; i--) {
      String name = profileIn(layers.get(i));
      if (name != null) {
        profile = Profiles.find(name);
        layers.add(i, profile.options());
        break;
      }
    }
    Settings settings = Settings.DEFAULTS;
    for (List<Assignment> layer : layers) {
      for (Assignment assignment : layer) {
        settings = settings.with(assignment);
      }
    }
    FilterList named = FilterList.of(settings.get(Option.FILTERS));
    List<Filter> filters = new ArrayList<>(FilterList.registered());
    filters.addAll(profile.filters());
    filters.addAll(named.filters());
    filters.addAll(choices.filters());
    Collections.reverse(filters);
    Rules rules =
        new Rules(
            settings, List.copyOf(filters), named.families(), choices.order(), profile.purpose());
    return new Setup(rules, profile.form());
  }

  private static @Nullable String profileIn(List<Assignment> layer) {
    String name = null;
    for (Assignment assignment : layer) {
      if (assignment instanceof Assignment.OfOption option
          && option.name().equals(Option.PROFILE.name())) {
        name = (String) option.value();
      }
    }
    return name;
  }
}
