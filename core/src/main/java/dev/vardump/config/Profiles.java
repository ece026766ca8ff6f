package dev.vardump.config;

import dev.vardump.capture.Rules;
import dev.vardump.filter.Filter;
import dev.vardump.filter.Profile;
import dev.vardump.option.Option;
import dev.vardump.option.table.Assignment;
import dev.vardump.option.table.Services;
import dev.vardump.option.table.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Finds a profile by name: one that is built in, or one registered with {@code ServiceLoader}. */
final class Profiles {
  record Found(
      List<Assignment> options, List<Filter> filters, Setup.Form form, Rules.Purpose purpose) {}

  static final Found NONE = inForm(Setup.Form.TEXT);

  private Profiles() {}

  static Found find(String name) {
    return switch (name.strip().toLowerCase(Locale.ROOT)) {
      case "" -> NONE;
      case "json" -> inForm(Setup.Form.JSON);
      case "brief" -> inForm(Setup.Form.BRIEF);
      case "assertion" ->
          new Found(
              List.of(Assignment.of(Option.INDEX, false)),
              List.of(),
              Setup.Form.TEXT,
              Rules.Purpose.ASSERTION);
      default -> registered(name.strip());
    };
  }

  private static Found inForm(Setup.Form form) {
    return new Found(List.of(), List.of(), form, Rules.Purpose.DISPLAY);
  }

  private static Found registered(String name) {
    List<String> names = new ArrayList<>(List.of("json", "source", "brief", "assertion"));
    for (Profile profile : Services.load(Profile.class)) {
      if (profile.name().equalsIgnoreCase(name)) {
        List<Assignment> options = new ArrayList<>();
        profile.options().forEach((option, value) -> options.add(Assignment.of(option, value)));
        return new Found(
            options, List.copyOf(profile.filters()), Setup.Form.TEXT, Rules.Purpose.DISPLAY);
      }
      names.add(profile.name());
    }
    throw new IllegalArgumentException(
        "Option profile cannot be "
            + Spelling.quote(name)
            + ". Use one of "
            + String.join(", ", names)
            + ".");
  }
}
