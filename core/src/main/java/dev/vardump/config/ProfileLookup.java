package dev.vardump.config;

import dev.vardump.capture.CaptureRules;
import dev.vardump.filter.Filter;
import dev.vardump.filter.Profile;
import dev.vardump.option.Option;
import dev.vardump.option.table.ExtensionLoader;
import dev.vardump.option.table.OptionValue;
import dev.vardump.option.table.SpellingSuggestions;
import dev.vardump.render.Format;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Finds a profile by name: a built-in profile, one registered with {@code ServiceLoader}, or a
 * class name.
 */
final class ProfileLookup {
  record LoadedProfile(
      List<SourcedOption> options,
      List<Filter> filters,
      Format form,
      CaptureRules.Purpose purpose) {}

  static final LoadedProfile NONE = builtIn(Format.TEXT, CaptureRules.Purpose.DISPLAY);

  private static final List<String> BUILT_IN = List.of("json", "source", "brief", "assertion");

  private ProfileLookup() {}

  /**
   * Loads the named profile, and throws if it does not exist.
   *
   * @param dependents the profiles that build on this one, for detecting cycles
   */
  static LoadedProfile find(String name, List<String> dependents) {
    return switch (name.strip().toLowerCase(Locale.ROOT)) {
      case "" -> NONE;
      // A line that names the caller would make the output invalid as JSON or Java.
      case "json" ->
          builtIn(Format.JSON, CaptureRules.Purpose.DISPLAY, off(Option.CALLER_INFO, "json"));
      case "source" ->
          builtIn(Format.SOURCE, CaptureRules.Purpose.DISPLAY, off(Option.CALLER_INFO, "source"));
      case "brief" -> builtIn(Format.BRIEF, CaptureRules.Purpose.DISPLAY);
      case "assertion" ->
          builtIn(Format.TEXT, CaptureRules.Purpose.ASSERTION, off(Option.INDEX, "assertion"));
      default -> read(userProfile(name.strip()), dependents);
    };
  }

  private static LoadedProfile builtIn(
      Format form, CaptureRules.Purpose purpose, SourcedOption... options) {
    return new LoadedProfile(List.of(options), List.of(), form, purpose);
  }

  private static SourcedOption off(Option<Boolean> option, String profile) {
    return SourcedOption.of(OptionValue.of(option, false), "profile " + profile);
  }

  private static Profile userProfile(String name) {
    Map<String, Profile> registered = ExtensionLoader.byName(Profile.class, Profile::name);
    Profile profile = registered.get(name);
    if (profile == null) {
      profile = ExtensionLoader.create("profile", name, Profile.class);
    }
    if (profile == null) {
      List<String> names = new ArrayList<>(BUILT_IN);
      names.addAll(registered.keySet());
      throw new IllegalArgumentException(
          "Option profile cannot be "
              + SpellingSuggestions.quote(name)
              + ". Use one of "
              + String.join(", ", names)
              + ".");
    }
    return profile;
  }

  /**
   * Validates and copies a user's profile. A profile that sets the {@code profile} option builds on
   * the profile that it names.
   */
  static LoadedProfile read(Profile profile, List<String> dependents) {
    String name = profile.getClass().getName();
    Map<String, String> given;
    List<Filter> own;
    try {
      name = profile.name().strip();
      given = new TreeMap<>(profile.options());
      own = List.copyOf(profile.filters());
    } catch (Throwable broken) {
      throw ExtensionLoader.unusable(
          "profile", name, "It threw " + broken.getClass().getName() + ".");
    }
    if (dependents.contains(name)) {
      throw ExtensionLoader.unusable("profile", name, "It would build on itself.");
    }
    if (!own.stream().allMatch(FilterList::hasType)) {
      throw ExtensionLoader.unusable(
          "profile", name, "The type() of each filter must return a class.");
    }
    LoadedProfile base = NONE;
    List<SourcedOption> options = new ArrayList<>();
    for (SourcedOption option : validatedOptions(name, given, dependents)) {
      if (option.profile == null) {
        options.add(option);
      } else {
        base = option.profile;
      }
    }
    options.addAll(0, base.options);
    List<Filter> filters = new ArrayList<>(base.filters);
    filters.addAll(own);
    return new LoadedProfile(options, filters, base.form, base.purpose);
  }

  private static List<SourcedOption> validatedOptions(
      String name, Map<String, String> given, List<String> dependents) {
    List<String> chain = new ArrayList<>(dependents);
    chain.add(name);
    List<SourcedOption> options = new ArrayList<>();
    try {
      given.forEach(
          (option, value) ->
              options.add(
                  SourcedOption.of(OptionValue.of(option, value), "profile " + name, chain)));
    } catch (IllegalArgumentException wrong) {
      throw ExtensionLoader.unusable(
          "profile", name, "Its options are wrong: " + wrong.getMessage());
    }
    return options;
  }
}
