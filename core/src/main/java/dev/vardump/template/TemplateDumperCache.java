package dev.vardump.template;

import dev.vardump.Dumper;
import dev.vardump.config.DumperAccess;
import dev.vardump.filter.Filter;
import dev.vardump.option.table.Settings;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The dumpers made from one for templates, kept so that their configuration and plans are too. */
final class TemplateDumperCache {
  /** Options may be made of data, so there could be no end to them. */
  private static final int MOST_KEPT = 64;

  private record Key(Filter filter, Map<String, Object> options) {}

  private final Dumper base;
  private final Map<Key, Dumper> kept = new ConcurrentHashMap<>();

  TemplateDumperCache(Dumper base) {
    this.base = base;
  }

  Settings baseSettings() {
    return DumperAccess.rulesOf(base).settings();
  }

  Dumper with(Filter filter, Map<String, Object> options) {
    if (kept.size() > MOST_KEPT) {
      kept.clear();
    }
    return kept.computeIfAbsent(new Key(filter, options), this::prepare);
  }

  private Dumper prepare(Key key) {
    Dumper dumper = base.withFilter(key.filter);
    for (Map.Entry<String, Object> option : key.options.entrySet()) {
      dumper = dumper.with(option.getKey(), option.getValue());
    }
    return dumper;
  }
}
