package dev.vardump.config;

import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.render.text.TextRenderer;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Tells the user of a fault in the configuration: on standard error, in one line, once. */
public final class ConfigWarnings {
  private static final int MOST = 500;
  private static final Set<String> GIVEN = ConcurrentHashMap.newKeySet();

  private ConfigWarnings() {}

  /** Gives each warning that has not been given yet, unless {@code warnings} is off. */
  public static void report(Iterable<String> problems, Settings settings) {
    if (!settings.get(Option.WARNINGS)) {
      return;
    }
    for (String problem : problems) {
      if (GIVEN.size() < MOST && GIVEN.add(problem)) {
        try {
          System.err.println("vardump: " + TextRenderer.visible(problem));
        } catch (RuntimeException nowhereToSaySo) {
          return;
        }
      }
    }
  }
}
