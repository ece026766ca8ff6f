package dev.vardump.config;

import dev.vardump.filter.Profile;
import dev.vardump.option.Option;
import dev.vardump.option.table.OptionValue;
import dev.vardump.option.table.Settings;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An option's value together with where it was set. Any profile or filters that it names are loaded
 * immediately, so that an error is reported at its origin and cannot occur later during a dump.
 */
public final class SourcedOption {
  /** The origin of an option that a program sets on a dumper. */
  public static final String IN_CODE = "code";

  final OptionValue assignment;
  final ProfileLookup.@Nullable LoadedProfile profile;
  final @Nullable FilterList filters;
  private final String origin;

  private SourcedOption(
      OptionValue assignment,
      String origin,
      ProfileLookup.@Nullable LoadedProfile profile,
      @Nullable FilterList filters) {
    this.assignment = assignment;
    this.origin = origin;
    this.profile = profile;
    this.filters = filters;
  }

  /** Throws {@link IllegalArgumentException} if the name or the value is wrong. */
  public static SourcedOption of(String name, Object value, String origin) {
    if (value instanceof Profile given && name.strip().equalsIgnoreCase(Option.PROFILE.name())) {
      OptionValue named = OptionValue.of(Option.PROFILE, given.getClass().getName());
      return new SourcedOption(named, origin, ProfileLookup.read(given, List.of()), null);
    }
    OptionValue assignment = OptionValue.of(name, value);
    boolean isPath =
        value instanceof CharSequence || value instanceof Path || value instanceof File;
    if (!isPath && assignment.name().equals(Option.OUTPUT.name())) {
      // Otherwise the object's toString would be used as a file name.
      throw new IllegalArgumentException(
          "Option output takes stderr, stdout, logger or a path. For anything else use withOutput.");
    }
    return of(assignment, origin);
  }

  /** Throws if the option names a profile, bundle or filter class that cannot be used. */
  public static SourcedOption of(OptionValue assignment, String origin) {
    return of(assignment, origin, List.of());
  }

  /**
   * Creates an option that belongs to a profile, which was reached through the profiles in {@code
   * dependents}.
   */
  static SourcedOption of(OptionValue assignment, String origin, List<String> dependents) {
    Settings alone = Settings.DEFAULTS.with(assignment);
    boolean isProfile = assignment.name().equals(Option.PROFILE.name());
    boolean isFilters = assignment.name().equals(Option.FILTERS.name());
    return new SourcedOption(
        assignment,
        origin,
        isProfile ? ProfileLookup.find(alone.get(Option.PROFILE), dependents) : null,
        isFilters ? FilterList.of(alone.get(Option.FILTERS)) : null);
  }

  /** Returns the option's canonical name. */
  public String name() {
    return assignment.name();
  }

  /** Returns where the option was set, such as a file and line. */
  public String origin() {
    return origin;
  }
}
