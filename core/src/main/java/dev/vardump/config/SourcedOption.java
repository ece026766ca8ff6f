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
 * An option that someone has set. The profile or filters that it names are loaded at once, so that
 * a fault is reported where it was made, and nothing can fail later in a dump.
 */
public final class SourcedOption {
  /** The origin of what a program sets on a dumper. */
  public static final String IN_CODE = "code";

  final OptionValue assignment;
  final ProfileLookup.@Nullable Found profile;
  final @Nullable FilterList filters;
  private final String origin;

  private SourcedOption(
      OptionValue assignment,
      String origin,
      ProfileLookup.@Nullable Found profile,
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
      // Its toString would otherwise become the name of a file.
      throw new IllegalArgumentException(
          "Option output takes stderr, stdout, logger or a path. For anything else use withOutput.");
    }
    return of(assignment, origin);
  }

  /** Throws if the option names a profile, bundle or filter class that cannot be used. */
  public static SourcedOption of(OptionValue assignment, String origin) {
    return of(assignment, origin, List.of());
  }

  /** For an option of a profile, which was reached through the profiles in {@code within}. */
  static SourcedOption of(OptionValue assignment, String origin, List<String> within) {
    Settings alone = Settings.DEFAULTS.with(assignment);
    boolean isProfile = assignment.name().equals(Option.PROFILE.name());
    boolean isFilters = assignment.name().equals(Option.FILTERS.name());
    return new SourcedOption(
        assignment,
        origin,
        isProfile ? ProfileLookup.find(alone.get(Option.PROFILE), within) : null,
        isFilters ? FilterList.of(alone.get(Option.FILTERS)) : null);
  }

  /** The option's name as the table spells it. */
  public String name() {
    return assignment.name();
  }

  /** Where it was set, such as a file and line. */
  public String origin() {
    return origin;
  }
}
