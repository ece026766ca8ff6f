package dev.vardump.config;

import dev.vardump.option.Option;
import dev.vardump.option.table.ExtensionLoader;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One dumper's {@link ResolvedConfig}, worked out once for each section and each state of the file.
 */
public final class ConfigCache {
  /** Set while a thread loads the user's filters, profiles and themes, which may dump too. */
  private static final ThreadLocal<@Nullable Boolean> LOADING = new ThreadLocal<>();

  private static final class Known {
    final ConfigLayers layers;
    final int reloads;
    final Map<String, ResolvedConfig> bySection = new ConcurrentHashMap<>();

    /** Spares the look-up where the file has no sections, as most have not. */
    volatile @Nullable ResolvedConfig forAll;

    Known(ConfigLayers layers, int reloads) {
      this.layers = layers;
      this.reloads = reloads;
    }
  }

  private final DumperOverrides choices;
  private final Supplier<String> callingClass;
  private volatile @Nullable Known known;

  /** The name of the calling class is asked for only if the file has sections. */
  public ConfigCache(DumperOverrides choices, Supplier<String> callingClass) {
    this.choices = choices;
    this.callingClass = callingClass;
  }

  /** What is in force for a dump made now, by this thread's caller. */
  public ResolvedConfig inForce() {
    ResolvedConfig setup = current(false);
    int interval = choices.configured() ? setup.settings().get(Option.LIVE_UPDATE) : 0;
    return interval > 0 && Configuration.takeTurnToLook(interval) ? current(true) : setup;
  }

  private ResolvedConfig current(boolean lookAgain) {
    int reloads = ClassReloadDetector.count();
    Known cached = known;
    ConfigLayers latest = choices.configured() ? Configuration.loaded() : ConfigLayers.NONE;
    if (cached != null && cached.layers == latest && cached.reloads == reloads && !lookAgain) {
      ResolvedConfig setup = cached.forAll;
      setup = setup != null ? setup : cached.bySection.get(sectionIn(cached.layers));
      if (setup != null) {
        return setup;
      }
    }
    if (LOADING.get() != null) {
      return ResolvedConfig.of(
          ConfigLayers.NONE.inOrder("", choices.options()), List.of(), choices);
    }
    LOADING.set(true);
    try {
      return load(
          choices.configured() ? Configuration.load(lookAgain) : ConfigLayers.NONE, reloads);
    } finally {
      LOADING.remove();
    }
  }

  private ResolvedConfig load(ConfigLayers layers, int reloads) {
    Known cached = known;
    if (cached == null || cached.layers != layers || cached.reloads != reloads) {
      cached = new Known(layers, reloads);
      known = cached;
    }
    String section = sectionIn(layers);
    ResolvedConfig setup =
        ResolvedConfig.of(
            layers.inOrder(section, choices.options()), FilterList.registered(), choices);
    ClassReloadDetector.watch(FilterList.registered());
    ClassReloadDetector.watch(layers.filtersFor(section));
    cached.bySection.put(section, setup);
    cached.forAll = layers.file().hasSections() ? null : setup;
    ConfigWarnings.report(layers.problems(), setup.settings());
    ConfigWarnings.report(ExtensionLoader.problems(), setup.settings());
    return setup;
  }

  private String sectionIn(ConfigLayers layers) {
    return layers.file().hasSections() ? layers.file().sectionOf(callingClass.get()) : "";
  }
}
