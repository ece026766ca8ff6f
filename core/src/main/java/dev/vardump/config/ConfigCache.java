package dev.vardump.config;

import dev.vardump.option.Option;
import dev.vardump.option.table.ExtensionLoader;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Caches one dumper's {@link ResolvedConfig} for each section of the {@code .vardump} file, until
 * the file changes.
 */
public final class ConfigCache {
  /**
   * Set while this thread loads the user's filters, profiles and themes, whose code may itself dump
   * a value.
   */
  private static final ThreadLocal<@Nullable Boolean> LOADING = new ThreadLocal<>();

  private static final class Resolved {
    final ConfigLayers layers;
    final int reloads;
    final Map<String, ResolvedConfig> bySection = new ConcurrentHashMap<>();

    /**
     * The only configuration when the file has no sections. It avoids a map look-up in the usual
     * case.
     */
    volatile @Nullable ResolvedConfig withoutSections;

    Resolved(ConfigLayers layers, int reloads) {
      this.layers = layers;
      this.reloads = reloads;
    }
  }

  private final DumperOverrides overrides;
  private final Supplier<String> callingClass;
  private volatile @Nullable Resolved resolved;

  /**
   * Creates a cache. Finding the calling class walks the stack, so that is done only if the file
   * has sections.
   */
  public ConfigCache(DumperOverrides overrides, Supplier<String> callingClass) {
    this.overrides = overrides;
    this.callingClass = callingClass;
  }

  /** Returns the configuration for a dump that the current caller makes now. */
  public ResolvedConfig inForce() {
    ResolvedConfig config = current(false);
    int interval = overrides.configured() ? config.settings().get(Option.LIVE_UPDATE) : 0;
    return interval > 0 && Configuration.claimEditCheck(interval) ? current(true) : config;
  }

  private ResolvedConfig current(boolean checkForEdits) {
    int reloads = ClassReloadDetector.count();
    Resolved cached = resolved;
    ConfigLayers latest = overrides.configured() ? Configuration.loaded() : ConfigLayers.NONE;
    if (cached != null && cached.layers == latest && cached.reloads == reloads && !checkForEdits) {
      ResolvedConfig config = cached.withoutSections;
      config = config != null ? config : cached.bySection.get(sectionIn(cached.layers));
      if (config != null) {
        return config;
      }
    }
    if (LOADING.get() != null) {
      return ResolvedConfig.of(
          ConfigLayers.NONE.inOrder("", overrides.options()), List.of(), overrides);
    }
    LOADING.set(true);
    try {
      return load(
          overrides.configured() ? Configuration.load(checkForEdits) : ConfigLayers.NONE, reloads);
    } finally {
      LOADING.remove();
    }
  }

  private ResolvedConfig load(ConfigLayers layers, int reloads) {
    Resolved cached = resolved;
    if (cached == null || cached.layers != layers || cached.reloads != reloads) {
      cached = new Resolved(layers, reloads);
      resolved = cached;
    }
    String section = sectionIn(layers);
    ResolvedConfig config =
        ResolvedConfig.of(
            layers.inOrder(section, overrides.options()), FilterList.registered(), overrides);
    ClassReloadDetector.watch(FilterList.registered());
    ClassReloadDetector.watch(layers.filtersFor(section));
    cached.bySection.put(section, config);
    cached.withoutSections = layers.file().hasSections() ? null : config;
    ConfigWarnings.report(layers.problems(), config.settings());
    ConfigWarnings.report(ExtensionLoader.problems(), config.settings());
    return config;
  }

  private String sectionIn(ConfigLayers layers) {
    return layers.file().hasSections() ? layers.file().sectionOf(callingClass.get()) : "";
  }
}
