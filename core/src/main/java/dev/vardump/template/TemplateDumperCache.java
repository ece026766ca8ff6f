package dev.vardump.template;

import dev.vardump.Dumper;
import dev.vardump.config.DumperAccess;
import dev.vardump.filter.Filter;
import dev.vardump.option.table.Settings;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Caches the dumpers that are derived from a base dumper for a tag's options, and so their class
 * plans.
 */
final class TemplateDumperCache {
  /** Options may be computed from data, so the number of combinations has no bound. */
  private static final int MAX_DUMPERS = 64;

  private record Key(Filter filter, Map<String, Object> options) {}

  private final Dumper base;
  private final Map<Key, Dumper> cache = new ConcurrentHashMap<>();

  TemplateDumperCache(Dumper base) {
    this.base = base;
  }

  Settings baseSettings() {
    return DumperAccess.rulesOf(base).settings();
  }

  Dumper with(Filter filter, Map<String, Object> options) {
    if (cache.size() > MAX_DUMPERS) {
      cache.clear();
    }
    return cache.computeIfAbsent(new Key(filter, options), this::prepare);
  }

  private Dumper prepare(Key key) {
    Dumper dumper = base.withFilter(key.filter);
    for (Map.Entry<String, Object> option : key.options.entrySet()) {
      dumper = dumper.with(option.getKey(), option.getValue());
    }
    return dumper;
  }
}
