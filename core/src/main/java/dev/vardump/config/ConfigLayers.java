package dev.vardump.config;

import dev.vardump.filter.Filter;
import dev.vardump.option.table.Settings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The configuration that a dumper's own options override: the {@code .vardump} file, its sections
 * and the system properties.
 */
public final class ConfigLayers {
  static final ConfigLayers NONE =
      new ConfigLayers(null, ConfigFile.EMPTY, SystemProperties.NONE, List.of());

  private final @Nullable ConfigSource source;
  private final ConfigFile file;
  private final SystemProperties properties;
  private final List<String> otherProblems;

  private ConfigLayers(
      @Nullable ConfigSource source,
      ConfigFile file,
      SystemProperties properties,
      List<String> otherProblems) {
    this.source = source;
    this.file = file;
    this.properties = properties;
    this.otherProblems = otherProblems;
  }

  /** Finds and reads the file and the properties as they are now. */
  public static ConfigLayers read() {
    try {
      return search(SystemProperties.read());
    } catch (SecurityException forbidden) {
      return NONE;
    }
  }

  private static ConfigLayers search(SystemProperties properties) {
    List<String> problems = new ArrayList<>();
    return of(ConfigSearch.find(problems), properties, problems);
  }

  static ConfigLayers of(
      @Nullable ConfigSource source, SystemProperties properties, List<String> problems) {
    ConfigFile file = source == null ? ConfigFile.EMPTY : source.read();
    return new ConfigLayers(source, file, properties, problems);
  }

  /**
   * Returns these layers updated with the file's latest content, or this same object if the file
   * has not changed.
   */
  ConfigLayers refreshed() {
    if (source == null) {
      ConfigLayers found = this == NONE ? this : search(properties);
      return found.source == null ? this : found;
    }
    ConfigSource edited = source.edited();
    if (edited == null) {
      return this;
    }
    ConfigFile read = edited.read();
    if (edited.edited() != null) {
      // The file changed again while it was being read.
      return this;
    }
    if (!ConfigReload.isUnfinished(file, read)) {
      return new ConfigLayers(edited, ConfigReload.apply(file, read), properties, List.of());
    }
    List<String> problems = new ArrayList<>();
    for (ConfigFile.Problem problem : read.problems()) {
      problems.add(problem.sentence() + " The earlier settings stay in force.");
    }
    return new ConfigLayers(edited, file, properties, problems);
  }

  ConfigFile file() {
    return file;
  }

  /** Returns the path or URL of the file, or null if no file was found. */
  public @Nullable String fileName() {
    return source == null ? null : source.name();
  }

  /** Returns the names of the file's sections, as they are written. */
  public List<String> sections() {
    return file.sectionNames();
  }

  /** Returns a message for each configuration problem, with its location and its fix. */
  public List<String> problems() {
    List<String> problems = new ArrayList<>(otherProblems);
    for (ConfigFile.Problem problem : file.problems()) {
      problems.add(problem.sentence());
    }
    problems.addAll(properties.problems());
    return problems;
  }

  /**
   * Returns every option that is set for calls from a class or package, from the lowest precedence
   * to the highest. The active profile's options go just below the layer that names the profile.
   */
  public List<SourcedOption> inOrder(String caller, List<SourcedOption> own) {
    List<List<SourcedOption>> layers = new ArrayList<>(file.layersFor(caller));
    layers.add(properties.options());
    layers.add(own);
    List<SourcedOption> all = new ArrayList<>();
    ProfileLookup.LoadedProfile profile = ProfileLookup.NONE;
    int profileAt = 0;
    for (List<SourcedOption> layer : layers) {
      for (SourcedOption option : layer) {
        if (option.profile != null) {
          profile = option.profile;
          profileAt = all.size();
        }
      }
      all.addAll(layer);
    }
    all.addAll(profileAt, profile.options());
    return all;
  }

  /**
   * Returns the filters that are configured for a class or package, including those of its
   * profiles.
   */
  List<Filter> filtersFor(String caller) {
    List<Filter> filters = new ArrayList<>();
    for (SourcedOption option : inOrder(caller, List.of())) {
      filters.addAll(option.filters == null ? List.of() : option.filters.filters());
      filters.addAll(option.profile == null ? List.of() : option.profile.filters());
    }
    return filters;
  }

  /** Returns the effective settings for calls from a class or package. */
  public Settings settingsFor(String caller) {
    return ResolvedConfig.of(inOrder(caller, List.of()), List.of(), DumperOverrides.none(true))
        .settings();
  }
}
