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

/** Finds a profile: one that is built in, registered with {@code ServiceLoader}, or a class. */
final class ProfileLookup {
  record Found(
      List<SourcedOption> options,
      List<Filter> filters,
      Format form,
      CaptureRules.Purpose purpose) {}

  static final Found NONE = builtIn(Format.TEXT, CaptureRules.Purpose.DISPLAY);

  private static final List<String> BUILT_IN = List.of("json", "source", "brief", "assertion");

  private ProfileLookup() {}

  /** Throws if there is none. {@code within} holds the profiles that build on this one. */
  static Found find(String name, List<String> within) {
    return switch (name.strip().toLowerCase(Locale.ROOT)) {
      case "" -> NONE;
      // A line that names the caller would stop the output from being JSON, or Java.
      case "json" ->
          builtIn(Format.JSON, CaptureRules.Purpose.DISPLAY, off(Option.CALLER_INFO, "json"));
      case "source" ->
          builtIn(Format.SOURCE, CaptureRules.Purpose.DISPLAY, off(Option.CALLER_INFO, "source"));
      case "brief" -> builtIn(Format.BRIEF, CaptureRules.Purpose.DISPLAY);
      case "assertion" ->
          builtIn(Format.TEXT, CaptureRules.Purpose.ASSERTION, off(Option.INDEX, "assertion"));
      default -> read(users(name.strip()), within);
    };
  }

  private static Found builtIn(
      Format form, CaptureRules.Purpose purpose, SourcedOption... options) {
    return new Found(List.of(options), List.of(), form, purpose);
  }

  private static SourcedOption off(Option<Boolean> option, String profile) {
    return SourcedOption.of(OptionValue.of(option, false), "profile " + profile);
  }

  private static Profile users(String name) {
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

  /** Checks and copies a user's profile. One that sets {@code profile} builds on that other. */
  static Found read(Profile profile, List<String> within) {
    String name = profile.getClass().getName();
    Map<String, String> given;
    List<Filter> own;
    try {
      name = profile.name().strip();
      given = new TreeMap<>(profile.options());
      own = List.copyOf(profile.filters());
    } catch (Throwable broken) {
      throw ExtensionLoader.refusal(
          "profile", name, "It threw " + broken.getClass().getName() + ".");
    }
    if (within.contains(name)) {
      throw ExtensionLoader.refusal("profile", name, "It would build on itself.");
    }
    if (!own.stream().allMatch(FilterList::hasType)) {
      throw ExtensionLoader.refusal(
          "profile", name, "The type() of each filter must return a class.");
    }
    Found base = NONE;
    List<SourcedOption> options = new ArrayList<>();
    for (SourcedOption option : checked(name, given, within)) {
      if (option.profile == null) {
        options.add(option);
      } else {
        base = option.profile;
      }
    }
    options.addAll(0, base.options);
    List<Filter> filters = new ArrayList<>(base.filters);
    filters.addAll(own);
    return new Found(options, filters, base.form, base.purpose);
  }

  private static List<SourcedOption> checked(
      String name, Map<String, String> given, List<String> within) {
    List<String> chain = new ArrayList<>(within);
    chain.add(name);
    List<SourcedOption> options = new ArrayList<>();
    try {
      given.forEach(
          (option, value) ->
              options.add(
                  SourcedOption.of(OptionValue.of(option, value), "profile " + name, chain)));
    } catch (IllegalArgumentException wrong) {
      throw ExtensionLoader.refusal(
          "profile", name, "Its options are wrong: " + wrong.getMessage());
    }
    return options;
  }
}
